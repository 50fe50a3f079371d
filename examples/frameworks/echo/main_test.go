package main

import (
	"testing"

	"github.com/keyward/keyward/examples/frameworks/internal/routetest"
)

func TestRouter(t *testing.T) { routetest.Run(t, newRouter) }
