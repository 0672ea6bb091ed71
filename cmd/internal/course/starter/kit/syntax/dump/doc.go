// Package dump writes a tree as text. It is given, and is the example to follow for a pass of your own.
package dump
