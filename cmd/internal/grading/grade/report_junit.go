package grade

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"os"
	"time"

	"minijava/syntax/escape"
)

// These are as Ant's schema has them, in its order.
type junitSuite struct {
	XMLName    xml.Name `xml:"testsuite"`
	Name       string   `xml:"name,attr"`
	Tests      int      `xml:"tests,attr"`
	Failures   int      `xml:"failures,attr"`
	Errors     int      `xml:"errors,attr"`
	Time       string   `xml:"time,attr"`
	Timestamp  string   `xml:"timestamp,attr"`
	Hostname   string   `xml:"hostname,attr"`
	Properties struct {
		All []junitProperty `xml:"property"`
	} `xml:"properties"`
	Cases     []junitCase `xml:"testcase"`
	SystemOut string      `xml:"system-out"`
	SystemErr string      `xml:"system-err"`
}

type junitProperty struct {
	Name  string `xml:"name,attr"`
	Value string `xml:"value,attr"`
}

type junitCase struct {
	Name      string        `xml:"name,attr"`
	ClassName string        `xml:"classname,attr"`
	Time      string        `xml:"time,attr"`
	Failure   *junitFailure `xml:"failure"`
	Error     *junitFailure `xml:"error"`
}

type junitFailure struct {
	Type    Outcome `xml:"type,attr"`
	Message string  `xml:"message,attr"`
	Details string  `xml:",chardata"`
}

// WriteJUnit writes the report as JUnit XML.
func (r Report) WriteJUnit(w io.Writer) error {
	host, _ := os.Hostname() // The schema says what to write without one.
	suite := junitSuite{
		Name: "minijava", Tests: len(r.Tests), Errors: r.count(Crash), Failures: r.Failed - r.count(Crash),
		Time: seconds(r.duration), Timestamp: r.started.UTC().Format("2006-01-02T15:04:05"),
		Hostname: cmp.Or(host, "localhost"), SystemOut: r.overview(),
	}
	if r.Score == nil {
		suite.Tests = 1
		suite.Failures = 1
		failure := &junitFailure{"build", r.Summary(), r.overview()}
		suite.Cases = []junitCase{{Name: "build", ClassName: suite.Name, Time: suite.Time, Failure: failure}}
	} else {
		suite.Properties.All = []junitProperty{{"score", fmt.Sprint(*r.Score)}}
		suite.SystemOut += r.closing()
	}
	for _, result := range r.Tests {
		suite.Cases = append(suite.Cases, result.forJUnit(suite.Name))
	}
	encoded, err := xml.MarshalIndent(suite, "", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, encoded)
	}
	return err
}

func (r Result) forJUnit(class string) junitCase {
	test := junitCase{Name: escape.Terminal(r.Name), ClassName: class, Time: seconds(r.Answer.duration)}
	if r.Outcome == OK {
		return test
	}
	failure := &junitFailure{r.Outcome, escape.Terminal("got " + r.Got), r.explain()}
	if r.Outcome == Crash {
		test.Error = failure
	} else {
		test.Failure = failure
	}
	return test
}

func seconds(d time.Duration) string { return fmt.Sprintf("%.3f", d.Seconds()) }
