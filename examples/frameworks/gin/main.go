// Command gin puts Keyward in front of a Gin router.
package main

import (
	"net/http"

	"github.com/gin-gonic/gin"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/examples/frameworks/internal/demo"
)

func main() {
	gin.SetMode(gin.ReleaseMode)
	demo.RunHTTP(newRouter)
}

// guard adapts Keyward's middleware to Gin.
func guard(middleware httpauth.Middleware) gin.HandlerFunc {
	return func(c *gin.Context) {
		middleware(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			c.Request = r
			c.Next()
			// Gin's handlers write past w, so tell it the status for the audit log.
			w.WriteHeader(c.Writer.Status())
		})).ServeHTTP(c.Writer, c.Request)
		// Without this, Gin would go on to the handler after a refusal.
		c.Abort()
	}
}

func newRouter(auth *httpauth.Auth) http.Handler {
	router := gin.New()
	router.GET("/reports", guard(auth.Require("reports:read")), func(c *gin.Context) {
		c.String(http.StatusOK, "reports for %s\n", httpauth.Caller(c.Request.Context()).Name())
	})

	audited := auth.Enforce(adminkeys.Policy{All: []string{"reports:delete"}, Action: "report.delete"})
	router.DELETE("/reports/:id", guard(audited), func(c *gin.Context) {
		if c.Param("id") != "1" {
			c.JSON(http.StatusNotFound, gin.H{"message": "no such report"})
			return
		}
		c.Status(http.StatusNoContent)
	})
	return router
}
