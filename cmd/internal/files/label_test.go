package files

import "testing"

func TestLabels(t *testing.T) {
	for want, paths := range map[Label][]string{
		Valid: {
			"pass1.java", "x.valid.mj", "OK/a.java", "good/b/c.java", "p_loop.java", "valid_3.mj", "good-1.java",
			"pass/error/a.java", "pass/bad_name.java", "error/ok/a.java", "passing.java", "Pass/a.mjava", "fail/pass3.java", "fail/pass/a.mj",
		},
		Invalid: {
			"fail/password.mj", "error/a.java", "bad/passes.java", "f_loop.java", "invalid12.mj", "a.error.mj",
			"ok/fail1.java", "fail/good1.java", "x/FAIL2.JAVA", "x/pass.invalid.mj", "fail/deep/a.jmm",
		},
		Unlabelled: {"ErrorHandler.java", "Badge.java", "p1.java", "okay/a.java", "Factorial.java", "validate.java"},
	} {
		for _, path := range paths {
			if got := LabelOf(path); got != want {
				t.Errorf("%s has the label %d, want %d", path, got, want)
			}
		}
	}
}

func TestGlobs(t *testing.T) {
	const path = "tests/syntax/wrong/a_neg.jmm"
	for glob, want := range map[Glob]bool{
		"*.jmm": true, "*_neg.*": true, "wrong": true, "wrong/": true, "./syntax/*/*.jmm": true, "tests/**/*.jmm": true,
		"*.{jmm,java}": true, "../tests": false, "/tests": false, "syntax/*.jmm": false,
		"*.txt": false, "wron": false, "wrong/**/b*": false,
	} {
		if glob.Matches(path) != want {
			t.Errorf("%s matches: %v", glob, !want)
		}
	}
}
