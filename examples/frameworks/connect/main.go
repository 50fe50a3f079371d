// Command connect puts Keyward in front of a Connect server, which also speaks
// gRPC and gRPC-Web. Its messages are protobuf's own wrappers, so it needs no
// generated code. A generated handler is wrapped in the same way.
package main

import (
	"context"
	"errors"
	"io"
	"net"
	"net/http"

	"connectrpc.com/connect"
	"google.golang.org/protobuf/types/known/wrapperspb"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/examples/frameworks/internal/demo"
)

const (
	getProcedure    = "/reports.v1.Reports/Get"
	listProcedure   = "/reports.v1.Reports/List"
	deleteProcedure = "/reports.v1.Reports/Delete"
)

type text = wrapperspb.StringValue

func main() {
	demo.Run(func(ctx context.Context, svc *adminkeys.Service, listener net.Listener) error {
		return demo.Serve(ctx, listener, newHandler(svc))
	})
}

// newHandler uses HTTP middleware, which guards every kind of call before a
// message is read. A connect.UnaryInterceptorFunc would leave streams open.
func newHandler(svc *adminkeys.Service) http.Handler {
	auth := httpauth.New(svc, &httpauth.Options{WriteError: writeRefusal})
	read, mux := auth.Require("reports:read"), http.NewServeMux()
	mux.Handle(getProcedure, read(connect.NewUnaryHandlerSimple(getProcedure, getReport)))
	mux.Handle(listProcedure, read(connect.NewServerStreamHandlerSimple(listProcedure, listReports)))
	mux.Handle(deleteProcedure, auth.Require("reports:delete")(connect.NewBidiStreamHandler(deleteProcedure, deleter{svc}.deleteReports)))
	return mux
}

func getReport(ctx context.Context, id *text) (*text, error) {
	return wrapperspb.String("report " + id.GetValue() + " for " + httpauth.Caller(ctx).Name()), nil
}

func listReports(ctx context.Context, _ *text, stream *connect.ServerStream[text]) error {
	for _, id := range []string{"1", "2"} {
		if err := stream.Send(wrapperspb.String("report " + id + " for " + httpauth.Caller(ctx).Name())); err != nil {
			return err
		}
	}
	return nil
}

type deleter struct{ svc *adminkeys.Service }

// deleteReports can stay open for long, so it checks the key again for each
// message. The stream was charged when it opened.
func (d deleter) deleteReports(ctx context.Context, stream *connect.BidiStream[text, text]) error {
	stillAllowed := adminkeys.Policy{All: []string{"reports:delete"}, Charge: adminkeys.ChargeNothing}
	for {
		id, err := stream.Receive()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		_, trail, err := d.svc.Admit(ctx, httpauth.Caller(ctx), stillAllowed)
		if err != nil {
			return connectError(adminkeys.AsError(err))
		}
		trail.End(http.StatusOK, nil)
		if err := stream.Send(wrapperspb.String("deleted " + id.GetValue())); err != nil {
			return err
		}
	}
}
