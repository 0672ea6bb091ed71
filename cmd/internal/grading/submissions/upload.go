package submissions

import (
	"archive/zip"
	"context"
	"io"
	"io/fs"
	"path"
	"strings"
	"testing/fstest"
	"time"

	"github.com/mholt/archives"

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
	format := reportFormat(name)
	if format == nil {
		_, err = io.WriteString(file, report)
		return err
	}
	folder := fstest.MapFS{reportName: {Data: []byte(report), Mode: 0o644, ModTime: time.Now()}}
	info, _ := folder.Stat(reportName) // It is there.
	open := func() (fs.File, error) { return folder.Open(reportName) }
	return format.Archive(context.Background(), file, []archives.FileInfo{{FileInfo: info, NameInArchive: reportName, Open: open}})
}

// reportFormat returns the kind of archive that a name promises, or nil.
func reportFormat(name string) archives.Archiver {
	tarWith := func(compression archives.Compression) archives.Archiver {
		return archives.CompressedArchive{Archival: archives.Tar{}, Compression: compression}
	}
	switch strings.ToLower(path.Ext(name)) {
	case ".zip", ".jar", ".7z", ".rar": // We cannot write the last two, but the programs that open them know a zip by its contents.
		return archives.Zip{}
	case ".tar":
		return archives.Tar{}
	case ".gz", ".tgz":
		return tarWith(archives.Gz{})
	case ".xz", ".txz":
		return tarWith(archives.Xz{})
	case ".bz2", ".tbz2":
		return tarWith(archives.Bz2{})
	case ".zst":
		return tarWith(archives.Zstd{})
	}
	return nil
}

// Close ends the zip.
func (u Upload) Close() error { return u.archive.Close() }
