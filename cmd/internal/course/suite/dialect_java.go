package suite

// nearJava is real Java, and other near misses of more than one token, that a
// parser more general than the grammar would take; and valid forms that one less
// general would miss.
var nearJava = []pieces{
	{"expressions", anExpression, []string{
		"id [ id ] [ id ]", "id [ id ] . id", "id [ id ] ( )", "id [ id ] . id ( )", "id . id ( ) . id",
		"id . id ( ) . id ( )", "id . id ( ) [ id ]", "id . id ( ) ( )", "id . this", "( id ) . id", "( id ) [ id ]",
		"integer . id", "id . length", "id . length ( )",
		"new id ( ) . id ( )", "new id ( id )", "new id", "new", "new int ( )",
		"new boolean [ id ]", "new void [ id ]", "new id . id ( )", "new int [ id ] . length", "new int [ ]",
		"new int [ id ] [ id ]", "new id [ id ]", "this . id ( id , )", "this . id ( , id )", "this . id ( id id )",
		"+ id", "* id", "id ! id", "id ++", "id·++·id", "id = id", "( id = id )", "( id , id )", "( int ) id",
		"id ? id : id", "id << id", "{ integer }", "- id", "id > id", "id == id", "id || id", "id / id", "id ( )",
		"id . id", "this ( )", "this [ id ]", "( ( id ) )", "id - ( id - id )", "( id + id ) * id", "! ( id < id )",
		"id - id - id - id", "id * id + id * id < id && id", "id . id . id . id ( id , id + id , this . id ( id ) )",
		"id [ id [ id + integer ] ]", "new int [ id . id ( ) * integer ]",
	}},
	{"statements", aStatement, []string{
		";", "id = id ; ;", "while ( id ) ;", "{ } ;", "id ;", "id . id ;", "id [ id ] ;", "this ;", "id + id ;",
		"new id ( ) ;", "int id ;", "id id ;", "id [ ] id ;", "int id = id ;", "int id = id , id = id ;",
		"int id [ ] = id ;", "void id = id ;", "boolean [ ] id = id ;", "int [ ] [ ] id = id ;", "id [ ] [ ] id = id ;",
		"int [ integer ] id = id ;", "id [ id ] id = id ;", "id . id id = id ;", "id . id [ ] id = id ;",
		"this id = id ;", "this [ ] id = id ;", "id [ ] = id ;", "int id . id = id ;", "static int id = id ;",
		"id [ id ] [ id ] = id ;", "id [ id ] . id = id ;", "id [ id ] ( ) ;", "id ( ) = id ;", "id ( ) . id ( ) ;",
		"id . this = id ;", "( id ) = id ;", "integer = id ;", "id += id ;", "id·++ ;", "id·-- ;", "id == id ;",
		"id ( id , ) ;", "id = id id = id ;", "if id { } else { }", "while id { }", "else { }", "if ( id ) { } else",
		"if ( id ) { }", "if ( id ) else { }",
		"for ( ; ; ) { }", "do { } while ( id ) ;", "break ;", "While ( id ) { }",
		"return id , id ;", "class id { }", "System . out . println ( ) ;", "System . out . println ( id , id ) ;",
		"System = id ;", "id = id ; int id ;", "if ( id ) if ( id ) id = id ; else id = id ;",
		"if ( id ) id = id ; else if ( id ) id = id ; else id = id ;",
		"if ( id ) while ( id ) if ( id ) { } else { } else { }", "if ( id ) int id = id ; else id id = id ;",
		"while ( id ) int id = id ;", "return ; id = id ;", "{ return id ; }", "{ { { } } }",
		"id [ ] id = id ; id [ id ] = id ;", "this = id ;", "this ( ) ;", "this [ id ] = id ;",
		"this . id . id [ id ] = id ;", "id . id ( id ) ;", "id . id = id ;",
	}},
	{"parameters", aParameterList, []string{
		"int id ,", ", int id", "int id , id", "int id int id", "void", "void id", "int id , void id", "boolean [ ] id",
		"int id [ ]", "int [ ] [ ] id", "int id = integer", "id [ ] id , boolean id , int [ ] id",
	}},
	{"members", aMember, []string{
		";", "int id = integer ;", "int id , id ;", "void id ;", "void id ) { }", "void [ ] id ( ) { }",
		"boolean [ ] id ;", "int [ ] [ ] id ;", "int id [ ] ;", "id . id id ;", "id [ ] id ;", "static public int id ;",
		"static private int id ;", "public private int id ;", "private public int id ;", "protected int id ;",
		"public int id ;", "private static void id ( ) { }", "static int id ; int id ; private int id ; int id ;",
		"public int id ( ) ;", "public int id ( ) { return id ; } ;", "public id ( ) { }",
		"public boolean [ ] id ( ) { return id ; }", "public int id ( ) { }",
		"public int id ( ) { return id ; } int id ;", "class id { }", "id = id ;",
	}},
	{"classes", afterClasses, []string{
		"public class id { }", "class id extends id { }", "Class id { }", "class id ;",
		"class id { public int id ( ) { id = id ;", "class id { } ; class id { }", "import id ;", "int id ;",
	}},
}
