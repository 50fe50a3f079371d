// Command echo puts Keyward in front of an Echo router.
package main

import (
	"net/http"

	"github.com/labstack/echo/v5"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/examples/frameworks/internal/demo"
)

func main() { demo.RunHTTP(newRouter) }

// guard adapts Keyward's middleware to Echo. Echo answers a handler's error
// only after all middleware has returned, when the audit log would have
// recorded a 200, so guard has it answered sooner.
func guard(middleware httpauth.Middleware) echo.MiddlewareFunc {
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return echo.WrapMiddleware(middleware)(func(c *echo.Context) error {
			err := next(c)
			if err != nil {
				c.Echo().HTTPErrorHandler(c, err)
			}
			return err
		})
	}
}

func newRouter(auth *httpauth.Auth) http.Handler {
	router := echo.New()
	router.GET("/reports", func(c *echo.Context) error {
		return c.String(http.StatusOK, "reports for "+httpauth.Caller(c.Request().Context()).Name()+"\n")
	}, guard(auth.Require("reports:read")))

	audited := auth.Enforce(adminkeys.Policy{All: []string{"reports:delete"}, Action: "report.delete"})
	router.DELETE("/reports/:id", func(c *echo.Context) error {
		if c.Param("id") != "1" {
			return echo.NewHTTPError(http.StatusNotFound, "no such report")
		}
		return c.NoContent(http.StatusNoContent)
	}, guard(audited))
	return router
}
