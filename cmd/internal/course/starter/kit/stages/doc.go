// Package stages holds a brief for each stage, a folder of its tests, and the code that runs them.
// That code is given, and you need not read it.
package stages
