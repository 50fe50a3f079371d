package rbac_test

import (
	"fmt"
	"log"

	"github.com/keyward/keyward/rbac"
)

func Example() {
	analyst, err := rbac.Compile([]string{"reports:*"}, []string{"reports:delete"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(analyst.Allows("reports:read"))
	fmt.Println(analyst.Allows("reports:delete"))
	fmt.Println(analyst.Allows("billing:read"))
	// Output:
	// true
	// false
	// false
}

func ExampleSet_Narrow() {
	owner, err := rbac.Compile([]string{"reports:*", "billing:read", "billing:pay"}, nil)
	if err != nil {
		log.Fatal(err)
	}
	readOnlyKey, err := owner.Narrow([]string{"*:read"})
	if err != nil {
		log.Fatal(err)
	}
	allow, _ := readOnlyKey.Patterns()
	fmt.Println(allow)
	// Output: [billing:read reports:read]
}

func ExampleSet_Covers() {
	manager, err := rbac.Compile([]string{"*"}, []string{"*:delete"})
	if err != nil {
		log.Fatal(err)
	}
	grant, err := rbac.Compile([]string{"reports:*"}, nil)
	if err != nil {
		log.Fatal(err)
	}
	if missing, ok := manager.Covers(grant); !ok {
		fmt.Println("the manager cannot give", missing)
	}
	// Output: the manager cannot give reports:delete
}

func ExampleCatalog_Expand() {
	catalog, err := rbac.NewCatalog(
		[]string{"reports:read", "reports:write", "billing:read"},
		map[string][]string{"auditor": {"*:read"}},
	)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(catalog.Expand([]string{"auditor"}))
	fmt.Println(catalog.Expand([]string{"reports:raed"}))
	// Output:
	// [billing:read reports:read] <nil>
	// [] unknown permission "reports:raed"; did you mean "reports:read"?
}
