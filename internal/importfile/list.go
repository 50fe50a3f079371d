package importfile

import (
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"strings"
)

// objectStart tells {"reports":["read"]} from PostgreSQL's {"reports:read"}.
var objectStart = regexp.MustCompile(`^\{\s*"[^"]*"\s*:`)

// parseScopes reads a list, or an object that gives the actions on each resource.
// The result is never nil.
func parseScopes(cell string) ([]string, error) {
	if objectStart.MatchString(cell) {
		return parseActions(cell)
	}
	scopes, err := parseList(cell)
	if err == nil && scopes == nil {
		return nil, errors.New("is empty, which could mean everything or nothing; write * for all that the owner holds, or [] for nothing")
	}
	return scopes, err
}

// parseActions turns {"reports":["read"]} into reports:read, keeping the order.
func parseActions(cell string) ([]string, error) {
	malformed := errors.New(`is not an object of arrays, such as {"reports":["read"]}`)
	if !json.Valid([]byte(cell)) {
		return nil, malformed
	}
	object := json.NewDecoder(strings.NewReader(cell))
	_, _ = object.Token() // the text is valid, so no token fails
	scopes := []string{}
	for object.More() {
		resource, _ := object.Token()
		var actions []string
		if object.Decode(&actions) != nil {
			return nil, malformed
		}
		for _, action := range actions {
			scopes = append(scopes, fmt.Sprintf("%s:%s", resource, action))
		}
	}
	return scopes, nil
}

// parseList reads a JSON array, a PostgreSQL array, or words with separators
// between them. It returns nil only if the cell has no brackets and no words.
func parseList(cell string) (items []string, _ error) {
	switch {
	case strings.HasPrefix(cell, "["):
		if json.Unmarshal([]byte(cell), &items) != nil {
			return nil, errors.New(`is not a JSON array of strings, such as ["a","b"]`)
		}
	case strings.HasPrefix(cell, "{"):
		body, closed := strings.CutSuffix(cell[1:], "}")
		if !closed || strings.ContainsAny(body, `{}\`) {
			return nil, errors.New("is not an array such as {a,b}")
		}
		if trim(body) == "" {
			return []string{}, nil
		}
		// No permission or network has a comma or a quote, so quoting hides nothing.
		for item := range strings.SplitSeq(body, ",") {
			if item = trim(item); isNull(item) {
				item = ""
			}
			items = append(items, strings.Trim(item, `"`))
		}
	default:
		items = append(items, strings.FieldsFunc(cell, func(r rune) bool { return isPadding(r) || strings.ContainsRune(",;|", r) })...)
	}
	for i := range items {
		if items[i] = trim(items[i]); items[i] == "" {
			return nil, fmt.Errorf("item %d of the array is empty", i+1)
		}
	}
	return items, nil
}

// parseResources leaves a key unconfined only if the cell is empty.
func parseResources(cell string) ([]string, error) {
	if cell == "" {
		return nil, nil
	}
	resources, err := parseList(cell)
	return append([]string{}, resources...), err
}
