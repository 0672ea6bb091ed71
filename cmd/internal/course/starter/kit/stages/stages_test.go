//go:build written

package stages

import "testing"

func TestStage1(t *testing.T) { runStage(t, "stage1", "tokens") }
func TestStage2(t *testing.T) { runStage(t, "stage2", "tokens") }
func TestStage3(t *testing.T) { runStage(t, "stage3", "tokens") }
func TestStage4(t *testing.T) { runStage(t, "stage4", "tokens") }
func TestStage5(t *testing.T) { runStage(t, "stage5", "check") }

// if stage6
func TestStage6(t *testing.T) { runStage(t, "stage6", "check") }

// fi

// if stage7
func TestStage7(t *testing.T) { runStage(t, "stage7", "check") }

// fi

// if tree
func TestStage8(t *testing.T) { runStage(t, "stage8", "ast") }

// fi
