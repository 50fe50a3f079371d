package postgres_test

import (
	"context"
	"database/sql"
	"fmt"
	"log"
	"os"

	"github.com/keyward/keyward/store/postgres"
)

func Example() {
	db, err := postgres.Open(context.Background(), os.Getenv("DATABASE_URL"))
	if err != nil {
		log.Fatal(err)
	}
	defer db.Close()
	// Hand db to adminkeys.New.
}

// Share the application's pool, and leave migrating to a step of the deployment.
func ExampleNew() {
	url := os.Getenv("DATABASE_URL")
	pool, err := sql.Open("pgx", url)
	if err != nil {
		log.Fatal(err)
	}
	db, err := postgres.New(context.Background(), pool, postgres.WithoutMigration(), postgres.WithListenURL(url))
	if err != nil {
		log.Fatal(err)
	}
	defer db.Close()
}

// An error never repeats the URL, which may hold a password.
func ExampleOpen_malformedURL() {
	_, err := postgres.Open(context.Background(), "postgres://keyward:100%secret@localhost/app")
	fmt.Println(err)
	// Output: postgres: the URL is not of the form postgres://user:password@host:port/database, with special characters percent-encoded
}
