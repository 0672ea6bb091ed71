package grammarfile

import (
	"strings"

	"minijava/parser/grammarfile/internal/gaps"
	"minijava/reporter"
	"minijava/syntax"
)

// A File is the name of a file, and its contents as it was saved.
type File struct{ Name, Contents string }

// ReadFiles is [Read] for a grammar in several files, such as a parser and its scanner, in any order.
// It returns a report for each.
func ReadFiles(files ...File) (*Language, []reporter.Report) { return ReadFilesFrom("", files...) }

// ReadFilesFrom is [ReadFiles] with another start rule than the files' own, unless that is "".
func ReadFilesFrom(start string, files ...File) (*Language, []reporter.Report) {
	if len(files) == 1 {
		language, report := readFrom(start, files[0])
		return language, []reporter.Report{report}
	}
	var names []string
	var joined strings.Builder
	var starts []syntax.Offset
	var reports []reporter.Report
	for _, file := range files {
		source := syntax.NewSource(file.Name, file.Contents)
		names = append(names, file.Name)
		joined.WriteString("\n==> " + strings.Join(strings.Fields(file.Name), " ") + " <==\n")
		starts = append(starts, syntax.Offset(joined.Len()))
		joined.WriteString(source.Text())
		reports = append(reports, reporter.Report{Source: source})
	}
	language, whole := readFrom(start, File{strings.Join(names, ","), joined.String()})
	for i := range reports {
		reports[i].Status = whole.Status
	}
	for _, d := range whole.Diagnostics {
		i := len(starts) - 1
		for i > 0 && d.Span.Start < starts[i] {
			i--
		}
		end := syntax.Offset(len(reports[i].Source.Text()))
		d.Span.Start = min(max(d.Span.Start, starts[i])-starts[i], end)
		d.Span.End = min(max(d.Span.End, starts[i])-starts[i], end)
		reports[i].Diagnostics = append(reports[i].Diagnostics, d)
	}
	return language, reports
}

// filesIn cuts a text at each line such as "==> lexer.flex <==", which is how one text holds several files.
func filesIn(text string) (files []syntax.Span) {
	start := 0
	add := func(end int) {
		if strings.TrimSpace(text[start:end]) != "" {
			files = append(files, syntax.SpanOf(start, end))
		}
	}
	for _, header := range gaps.Headers(text) {
		add(int(header.Start))
		start = int(header.End)
	}
	add(len(text))
	if files == nil {
		return []syntax.Span{{}}
	}
	return files
}
