package submissions

import (
	"archive/tar"
	"archive/zip"
	"compress/gzip"
	"errors"
	"io"
	"strings"
	"time"

	"minijava/cmd/internal/grading/student"
)

const reportName = "feedback.txt"

// An Upload is a zip of reports, named so that Canvas or Moodle gives each to its student.
type Upload struct{ archive *zip.Writer }

// NewUpload starts the zip.
func NewUpload(w io.Writer) Upload { return Upload{zip.NewWriter(w)} }

// TakesUpload reports whether feedback can go back to where the submission came from.
func (s Submission) TakesUpload() bool { return s.uploadName() != "" }

func (s Submission) uploadName() string {
	if exported, ok := readExportName(s.Name, false); ok && KindOfIDIn(s.Name) == student.Moodle {
		return exported.by.Name + "_" + exported.by.ID() + "_assignsubmission_file_/" + reportName
	}
	// Canvas wants the number of a file that was handed in, so it takes none for a link or a text.
	name := ""
	for _, e := range s.entries {
		if e.upload.fileID != 0 && name != s.Name {
			name = e.upload.name
		}
	}
	return name
}

// Add packs the report on a submission that takes an upload. Canvas shows it under the
// name of the student's own file, so in place of an archive it must be an archive too.
func (u Upload) Add(s Submission, report string) error {
	name := s.uploadName()
	file, err := u.archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Now()})
	if err != nil {
		return err
	}
	switch ending := strings.ToLower(strings.TrimPrefix(name, archiveStem(name))); ending {
	case ".zip":
		return writeAsZip(file, report)
	case ".tar":
		return writeAsTar(file, report)
	case ".tar.gz", ".tgz":
		zipped := gzip.NewWriter(file)
		return errors.Join(writeAsTar(zipped, report), zipped.Close())
	}
	_, err = io.WriteString(file, report)
	return err
}

// Close ends the zip.
func (u Upload) Close() error { return u.archive.Close() }

func writeAsZip(w io.Writer, report string) error {
	archive := zip.NewWriter(w)
	file, err := archive.CreateHeader(&zip.FileHeader{Name: reportName, Modified: time.Now()})
	if err != nil {
		return err
	}
	_, err = io.WriteString(file, report)
	return errors.Join(err, archive.Close())
}

func writeAsTar(w io.Writer, report string) error {
	archive := tar.NewWriter(w)
	err := archive.WriteHeader(&tar.Header{Name: reportName, Size: int64(len(report)), Mode: 0o644, ModTime: time.Now()})
	if err != nil {
		return err
	}
	_, err = io.WriteString(archive, report)
	return errors.Join(err, archive.Close())
}
