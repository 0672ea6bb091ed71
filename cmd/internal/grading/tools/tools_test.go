package tools

import (
	"fmt"
	"testing"
)

func TestWhatABuildNeeds(t *testing.T) {
	for line, want := range map[string]string{
		"ant":                                  "[ant] []",
		"cd src && CC=clang make -s 2>&1":      "[build-essential] []",
		"jflex a.flex; /usr/bin/cup p.cup":     "[jflex cup] []",
		"(timeout 60 mvn -q compile) | tee x":  "[maven] []",
		"if [ -f build.xml ]; then ant; fi":    "[ant] []",
		"sh -c 'cd src; ant jar'":              "[ant] []",
		"bash -c 'ant jar'":                    "[ant] []",
		"javac $(find . -name '*.java')":       "[] []",
		"chmod +x gradlew && ./gradlew build":  "[] []",
		"sbt compile\n/home/ta/bin/mytool run": "[] [sbt /home/ta/bin/mytool]",
		"":                                     "[] []",
	} {
		if got := fmt.Sprint(PackagesFor(ProgramsIn(line))); got != want {
			t.Errorf("%s: got %s, want %s", line, got, want)
		}
	}
}
