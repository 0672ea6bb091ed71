// Package stages holds a brief for each stage, and a folder of its tests.
package stages
