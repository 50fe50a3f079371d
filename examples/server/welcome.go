package main

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/keyward/keyward/adminkeys"
)

// welcome makes the first admin and a client on a new database, and prints
// their keys. It returns the admin's, or "" if the database had an admin already.
func welcome(ctx context.Context, svc *adminkeys.Service, url string, out io.Writer) (adminkeys.Secret, error) {
	admin, err := svc.Admins.Bootstrap(ctx, adminkeys.Bootstrap{Email: "admin@example.com", Name: "Platform admin", FirstOnly: true})
	if errors.Is(err, adminkeys.ErrConflict) {
		fmt.Fprintln(out, "The keys that were printed at the first start still work.")
		return "", nil
	} else if err != nil {
		return "", err
	}
	fmt.Fprintf(out, "Your admin key, for the console and the API. It is shown only this once:\n\n  %s\n\n", admin.APIKey.Reveal())

	host := adminkeys.Host("example server")
	client, err := svc.Users.Create(ctx, host, adminkeys.NewUser{Name: "Example client", Grants: []string{"reports:read"}})
	if err != nil {
		return "", err
	}
	key, err := svc.Keys.Create(ctx, host, adminkeys.NewKey{PrincipalID: client.ID, Name: "First steps", Scopes: []string{"reports:read"}})
	if err != nil {
		return "", err
	}
	fmt.Fprintf(out, `Try a client's key, which may read reports but not write them:

  # 200
  curl -i %[1]s/reports -H 'Authorization: Bearer %[2]s'
  # 401, with no key
  curl -i %[1]s/reports
  # 403
  curl -i %[1]s/reports -H 'Authorization: Bearer %[2]s' -d 'title=Hello'

`, url, key.APIKey.Reveal())
	return admin.APIKey, nil
}
