package stages

import "testing"

func TestStage1(t *testing.T) {
	expect(t, tokens, "", "eot")
	expect(t, tokens, "(", "( eot")
	expect(t, tokens, "()[]{};,.+-*/", "( ) [ ] { } ; , . + - * / eot")
	expect(t, tokens, "  + \t\r\n- ", "+ - eot")
	expect(t, tokens, "--+", "- - + eot")
	expect(t, positions, "{ (\n  )\r\n}", "1:1 1:3 2:3 3:1 eot")
}

func TestStage2(t *testing.T) {
	expect(t, tokens, "x Node_2", "identifier(x) identifier(Node_2) eot")
	const keywords = "class public private static void int boolean this return if else while true false new"
	expect(t, tokens, keywords, keywords+" eot")
	expect(t, tokens, "iffy If int1 null", "identifier(iffy) identifier(If) identifier(int1) identifier(null) eot")
	expect(t, tokens, "007 12345678901234567890", "integer(007) integer(12345678901234567890) eot")
	expect(t, tokens, "12ab x-1", "integer(12) identifier(ab) identifier(x) - integer(1) eot")
	expect(t, tokens, "< <= > >= = == ! != && ||", "< <= > >= = == ! != && || eot")
	expect(t, tokens, "> = === !!= <", "> = == = ! != < eot")
}

func TestStage3(t *testing.T) {
	expect(t, tokens, "( // a note\n)", "( ) eot")
	expect(t, tokens, "( // a note\r)", "( ) eot")
	expect(t, tokens, "( // no line end", "( eot")
	expect(t, tokens, "( /* one\n * two */ )", "( ) eot")
	expect(t, tokens, "/**/ ( /***/ ) /*/ + */ ;", "( ) ; eot")
	expect(t, tokens, "a/**/b/ /c", "identifier(a) identifier(b) / / identifier(c) eot")
	expect(t, tokens, "/* // */ ( // /*\n) /* # é */// end", "( ) eot")
}

func TestStage4(t *testing.T) {
	expect(t, tokens, "for$tnight", "identifier(for) identifier(tnight) eot [error at 1:4]")
	expect(t, tokens, "_a\x00b", "identifier(a) identifier(b) eot [error at 1:1] [error at 1:3]")
	expect(t, tokens, "a & b |", "identifier(a) &&(&) identifier(b) ||(|) eot [error at 1:3] [error at 1:7]")
	expect(t, tokens, `"a \" /* b" ;`, `string("a \" /* b") ; eot`)
	expect(t, tokens, "(\"open);\n}", `( string("open);) } eot [error at 1:2]`)
	expect(t, tokens, `"\`, `string("\) eot [error at 1:1]`)
	expect(t, tokens, "; /* open *", "; eot [error at 1:3]")
	expect(t, tokens, "/*/", "eot [error at 1:1]")
	expect(t, tokens, "/* a /* b /* c */ ;", "; eot [warning at 1:6]")
}
