package grade

import (
	"encoding/xml"
	"fmt"
	"io"

	"minijava/syntax/escape"
)

type junitSuite struct {
	XMLName    xml.Name        `xml:"testsuite"`
	Name       string          `xml:"name,attr"`
	Tests      int             `xml:"tests,attr"`
	Failures   int             `xml:"failures,attr"`
	Errors     int             `xml:"errors,attr"`
	Properties []junitProperty `xml:"properties>property"`
	Cases      []junitCase     `xml:"testcase"`
}

type junitProperty struct {
	Name  string `xml:"name,attr"`
	Value string `xml:"value,attr"`
}

type junitCase struct {
	Name      string        `xml:"name,attr"`
	ClassName string        `xml:"classname,attr"`
	Failure   *junitFailure `xml:"failure"`
}

type junitFailure struct {
	Type    Outcome `xml:"type,attr"`
	Message string  `xml:"message,attr"`
	Details string  `xml:",chardata"`
}

// WriteJUnit writes the report as JUnit XML.
func (r Report) WriteJUnit(w io.Writer) error {
	suite := junitSuite{Name: "minijava", Tests: len(r.Tests), Failures: r.Failed}
	if r.Score == nil {
		suite.Tests = 1
		suite.Failures = 1
		failure := &junitFailure{"build", r.Summary(), r.overview()}
		suite.Cases = []junitCase{{Name: "build", ClassName: suite.Name, Failure: failure}}
	} else {
		suite.Properties = []junitProperty{{"score", fmt.Sprint(*r.Score)}}
	}
	for _, result := range r.Tests {
		test := junitCase{Name: escape.Terminal(result.Name), ClassName: suite.Name}
		if result.Outcome != OK {
			test.Failure = &junitFailure{result.Outcome, escape.Terminal("got " + result.Got), result.explain()}
		}
		suite.Cases = append(suite.Cases, test)
	}
	encoded, err := xml.MarshalIndent(suite, "", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, encoded)
	}
	return err
}
