// Package stages holds the brief and the tests of each stage.
package stages
