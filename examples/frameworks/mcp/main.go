// Command mcp puts Keyward in front of an MCP server that is built on the
// official Go SDK, and served over streamable HTTP.
package main

import (
	"context"
	"errors"
	"net"
	"net/http"
	"time"

	"github.com/modelcontextprotocol/go-sdk/mcp"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/examples/frameworks/internal/demo"
)

func main() {
	demo.Run(func(ctx context.Context, svc *adminkeys.Service, listener net.Listener) error {
		return demo.Serve(ctx, listener, newHandler(svc))
	})
}

func newHandler(svc *adminkeys.Service) http.Handler {
	server := mcp.NewServer(&mcp.Implementation{Name: "reports", Version: "1"}, nil)
	mcp.AddTool(server, &mcp.Tool{Name: "list_reports", Description: "List your reports"},
		tool(svc, adminkeys.Policy{All: []string{"reports:read"}}, listReports))
	mcp.AddTool(server, &mcp.Tool{Name: "delete_report", Description: "Delete a report"},
		tool(svc, adminkeys.Policy{All: []string{"reports:delete"}, Action: "report.delete"}, deleteReport))

	opts := &mcp.StreamableHTTPOptions{SessionTimeout: 30 * time.Minute}
	return guard(svc, mcp.NewStreamableHTTPHandler(func(*http.Request) *mcp.Server { return server }, opts))
}

type report struct {
	ID string `json:"id"`
}

type reportList struct {
	Owner     string   `json:"owner"`
	Reports   []report `json:"reports"`
	CanDelete bool     `json:"can_delete"`
}

func listReports(_ context.Context, caller adminkeys.Caller, _ struct{}) (reportList, error) {
	return reportList{Owner: caller.Name(), Reports: []report{{"1"}}, CanDelete: caller.Can("reports:delete")}, nil
}

func deleteReport(_ context.Context, _ adminkeys.Caller, in report) (report, error) {
	if in.ID != "1" {
		return report{}, errors.New("no such report")
	}
	return in, nil
}
