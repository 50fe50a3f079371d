package importfile_test

import (
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/importfile"
)

const (
	secret = "old_Zq8xW3vTn5Lk2Hs7Jd4Fg9Pb"
	hash   = "$2a$10$N9qo8uLOickgx2ZMRZoMye"

	header = "owner,name,scopes,expires_at,key,hash,prefix,tenant_id\n"
	first  = "ops@example.com,Café sync,a:read b:read,2027-03-04," + secret + ",,,acme\n"
	second = "ci@example.com,CI,[],,," + hash + ",old_ab12,\n"
	table  = header + first + second

	firstJSON  = `{"owner":"ops@example.com","name":"Café sync","scopes":["a:read","b:read"],"expires_at":"2027-03-04T00:00:00Z","key":"` + secret + `","tenant_id":"acme"}`
	secondJSON = `{"Owner":"ci@example.com","name":"CI","scopes":[],"expiresAt":null,"hash":"` + hash + `","prefix":"old_ab12","note":null}`
	jsonLines  = firstJSON + "\n" + secondJSON + "\n"
)

func read(file string) ([]adminkeys.ImportedKey, error) {
	read, err := importfile.Read(strings.NewReader(file), importfile.Options{})
	return read.Keys, err
}

func encode(t testing.TB, enc encoding.Encoding, text string) string {
	t.Helper()
	encoded, err := enc.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

// A spelling is one way to save the same two keys, and the lines they are on.
type spelling struct {
	file          string
	first, second int
}

func spellings(t testing.TB) map[string]spelling {
	swap := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(table) }
	return map[string]spelling{
		"clean":            {table, 2, 3},
		"no final newline": {strings.TrimSpace(table), 2, 3},
		"UTF-8 BOM":        {"\uFEFF" + table, 2, 3},
		"UTF-16LE BOM":     {encode(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), table), 2, 3},
		"UTF-16BE BOM":     {encode(t, unicode.UTF16(unicode.BigEndian, unicode.UseBOM), table), 2, 3},
		"UTF-16LE":         {encode(t, unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), table), 2, 3},
		"UTF-16BE":         {encode(t, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), table), 2, 3},
		"UTF-32LE BOM":     {encode(t, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), table), 2, 3},
		"Windows-1252":     {encode(t, charmap.Windows1252, table), 2, 3},
		"CRLF":             {swap("\n", "\r\n"), 2, 3},
		"CR":               {swap("\n", "\r"), 2, 3},
		"semicolons":       {swap(",", ";", "a:read ", "a:read,"), 2, 3},
		"tabs":             {swap(",", "\t"), 2, 3},
		"sep line":         {"sep=|\n" + swap(",", "|"), 3, 4},
		"headings":         {swap("owner", "OWNER", "expires_at", "Expires At", "key", "API Key", "tenant_id", "Tenant-ID"), 2, 3},
		"title":            {"[Export] \"keys\", May\n\"Owner\" list\nname,key\n,,,\n" + table, 6, 7},
		"empty rows":       {header + "\n" + first + ",,,\n \n" + second + "\n\n", 3, 6},
		"empty columns":    {"," + swap("\n", ",,\n,"), 2, 3},
		"unused column":    {swap("tenant_id", "tenant_id,notes"), 2, 3},
		"padding":          {swap(",", " ,\u00A0", "é ", "é\u00A0"), 2, 3},
		"padded quotes":    {swap("a:read b:read", ` "a:read; b:read" `), 2, 3},
		"scopes on lines":  {swap("a:read b:read", "\"a:read\nb:read\""), 2, 4},
		"scopes in pipes":  {swap("a:read b:read", "a:read|b:read"), 2, 3},
		"scopes in JSON":   {swap("a:read b:read", `"[""a:read"", ""b:read""]"`), 2, 3},
		"bare JSON scopes": {swap(",", ";", "a:read b:read", `["a:read","b:read"]`), 2, 3},
		"text guards":      {swap(secret, `="`+secret+`"`, "acme", `"=""acme"""`), 2, 3},
		"joined files":     {header + first + "\uFEFF" + header + second + "\x1A", 2, 4},
		"PostgreSQL array": {swap("a:read b:read", `"{a:read,""b:read""}"`, "[]", "{}"), 2, 3},
		"actions":          {swap("a:read b:read", `"{""a"":[""read""],""b"":[""read""]}"`), 2, 3},
		"nulls":            {swap(",,,acme", `,NULL,\N,acme`, "[],,,", `[],NULL,"NULL",`, "ab12,", "ab12,null"), 2, 3},
		"not revoked":      {swap("tenant_id", "tenant_id,revoked_at,is_active", "acme", "acme,NULL,t", "ab12,", "ab12,,0000-00-00,1"), 2, 3},
		"code fence":       {"```csv\n" + table + "```\n", 3, 4},
		"other order": {"hash,prefix,tenant,key,expires,scopes,name,owner\n" +
			",,acme," + secret + ",4 Mar 2027,a:read b:read,Café sync,ops@example.com\n" +
			hash + ",old_ab12,,,never,[],CI,ci@example.com\n", 2, 3},

		"JSON Lines":        {jsonLines, 1, 2},
		"JSON Lines spaced": {"\uFEFF# keys\r\n" + firstJSON + "\r\n\r\n{}\r\n" + secondJSON, 2, 5},
		"JSON Lines UTF-16": {encode(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), jsonLines), 1, 2},
		"JSON array":        {"[\n" + firstJSON + ",\n  " + secondJSON + "\n]\n", 2, 3},
		"JSON pages":        {`{"next":"/page/2","data":[` + firstJSON + "]}\n" + `{"data":[` + secondJSON + `],"next":null}`, 1, 2},
		"JSON scalars":      {strings.NewReplacer(`["a:read","b:read"]`, `"a:read b:read"`, `"2027-03-04T00:00:00Z"`, "1804118400").Replace(jsonLines), 1, 2},
	}
}

func TestEverySpellingGivesTheSameRows(t *testing.T) {
	for name, tt := range spellings(t) {
		t.Run(name, func(t *testing.T) {
			got, err := read(tt.file)
			if err != nil {
				t.Fatal(err)
			}
			want := []adminkeys.ImportedKey{
				{
					Line: tt.first, Owner: "ops@example.com", Name: "Café sync", Scopes: []string{"a:read", "b:read"},
					ExpiresAt: new(time.Date(2027, 3, 4, 0, 0, 0, 0, time.UTC)), APIKey: secret, TenantID: "acme",
				},
				{Line: tt.second, Owner: "ci@example.com", Name: "CI", Scopes: []string{}, Hash: hash, Prefix: "old_ab12"},
			}
			if diff := cmp.Diff(want, got); diff != "" {
				t.Error(diff)
			}
		})
	}
}

type refusal struct {
	file         string
	line         int
	field, cause string
}

func refusals(t testing.TB) map[string]refusal {
	const short = "owner,scopes,key\n"
	object := func(fields string) string { return firstJSON + "\n{" + fields + "}\n" }
	return map[string]refusal{
		"empty":             {" \n", 0, "", "no keys"},
		"header only":       {header, 0, "", "no keys"},
		"workbook":          {"PK\x03\x04" + secret, 0, "", "workbook"},
		"mixed encodings":   {table + "x\xe9", 2, "", "neither all UTF-8"},
		"Cyrillic":          {encode(t, charmap.Windows1251, short+"Бухгалтерия,*,"+secret), 2, "", "neither all UTF-8"},
		"cut UTF-16":        {encode(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), table) + "x", 4, "", "damaged"},
		"no header":         {first + second, 1, "", "no header"},
		"key above header":  {first + header + second, 1, "", "above the header on line 2"},
		"no owner column":   {"scopes,key\n*," + secret, 1, "owner", "lacks"},
		"no scopes column":  {"owner,key\nops," + secret, 1, "scopes", "lacks"},
		"no key column":     {"owner,scopes\nops,*", 1, "key", "neither"},
		"repeated column":   {"owner,scopes,key,API key\n", 1, "key", "twice"},
		"unknown column":    {"owner,scopes,key,Rate Limit\nops,*," + secret + ",5", 2, "Rate Limit", "would be lost"},
		"key as a heading":  {"owner,scopes,key," + secret[4:20] + "\nops,*,k,5", 2, "column 4", "would be lost"},
		"unquoted comma":    {short + "ops,a,b," + secret, 2, "column 4", "double quotes"},
		"open quote":        {short + "ops,*,\"" + secret + "\nci,*,k\n", 2, "", "never closed"},
		"text after quote":  {short + `ops,"*"` + secret, 2, "", "closing quote"},
		"too wide":          {short + strings.Repeat(",", 20000), 2, "", "more than 16384"},
		"commented out":     {short + "#ops,*," + secret, 2, "", "comment"},
		"no owner":          {short + ",*," + secret, 2, "owner", "missing"},
		"no key":            {short + "ops,*,", 2, "key", "missing"},
		"key and hash":      {header + "ops,,*,," + secret + "," + hash, 2, "key", "not both"},
		"empty scopes":      {short + "ops,," + secret, 2, "scopes", "write * for all that the owner holds, or []"},
		"separators only":   {short + "ops,;|," + secret, 2, "scopes", "is empty"},
		"broken scopes":     {short + "ops,[" + secret + "],k", 2, "scopes", "JSON array"},
		"exponent":          {short + "ops,*,1.2E+31", 2, "key", "spreadsheet"},
		"decimal comma":     {"owner;scopes;hash\nops;*;1,23457E+63", 2, "hash", "spreadsheet"},
		"rounded":           {short + "ops,*,12345678901234500000000", 2, "key", "spreadsheet"},
		"formula":           {short + "ops,*,#NAME?", 2, "key", "spreadsheet"},
		"wrapped key":       {short + "ops,*,\"" + secret + "\nxy\"", 2, "key", "line break"},
		"key as a date":     {header + "ops,,*," + secret + ",k", 2, "expires_at", "not a date"},
		"ambiguous date":    {table + "ops,,*,03/04/2027," + secret, 4, "expires_at", "3 April 2027 or 4 March 2027"},
		"other headings":    {"user_id,permissions,key_hash\n7,a:read," + hash, 1, "owner", "map=user_id=owner,permissions=scopes"},
		"no likely owner":   {"who,permissions,key_hash\n7,a:read," + hash, 1, "owner", "map=HEADING=owner, putting your own heading in place of HEADING. Your other headings probably need permissions=scopes"},
		"another system":    {"id,key,start,enabled,userId\n1," + secret + ",old_,t,7", 1, "owner", "from=better-auth"},
		"null owner":        {short + "NULL,*," + secret, 2, "owner", "missing"},
		"null key":          {short + `ops,*,\N`, 2, "key", "missing"},
		"null scope":        {short + `ops,"{a:read,NULL}",` + secret, 2, "scopes", "item 2"},
		"open array":        {short + "ops,{a:read," + secret, 2, "scopes", "not an array"},
		"bare action":       {short + `ops,{"a":"read"},` + secret, 2, "scopes", "object of arrays"},
		"active is null":    {"owner,scopes,key,is_active\nops,*," + secret + ",NULL", 2, "is_active", "does not say"},
		"active is a word":  {"owner,scopes,key,enabled\nops,*," + secret + ",maybe", 2, "enabled", "neither true nor false"},
		"unknown status":    {"owner,scopes,key,status\nops,*," + secret + ",pending", 2, "status", "active or revoked"},
		"cut before state":  {"owner,scopes,key,revoked_at\nops,*," + secret, 2, "revoked_at", "cut short"},
		"grouped credits":   {"owner;scopes;key;credits\nops;*;" + secret + ";1.000", 2, "credits", "whole number"},
		"refill alone":      {"owner,scopes,key,refill_amount\nops,*," + secret + ",5", 2, "credits", "present balance"},
		"metadata is text":  {"owner,scopes,key,metadata\nops,*,k," + secret, 2, "metadata", "JSON object"},
		"JSON one page":     {`{"data":[` + firstJSON + `],"next":"/page/2"}`, 0, "next", "more pages"},
		"JSON beside page":  {`{"data":[` + firstJSON + `],"revoked":true}`, 1, "", "only next"},
		"JSON no scopes":    {object(`"owner":"ops","key":"k"`), 2, "scopes", "is empty"},
		"JSON null scope":   {object(`"owner":"ops","key":"k","scopes":[null]`), 2, "scopes", "item 1"},
		"JSON scopes type":  {object(`"scopes":true`), 2, "scopes", "array of strings"},
		"JSON key type":     {object(`"key":["` + secret + `"]`), 2, "key", "must be a string"},
		"JSON repeat":       {object(`"key":"a","KEY":"b"`), 2, "key", "twice"},
		"JSON unknown":      {object(`"isPaid":false`), 2, "isPaid", "would be lost"},
		"JSON key as field": {object(`"` + secret + `":"ops"`), 2, "column 1", "would be lost"},
		"JSON syntax":       {object(`"key":` + secret), 2, "", "malformed"},
		"JSON not object":   {jsonLines + `"` + secret + `"`, 3, "", "expected a JSON object"},
		"JSON cut":          {jsonLines + `{"key":"` + secret, 3, "", "cut short"},
		"JSON array cut":    {"[" + firstJSON, 1, "", "cut short"},
		"JSON after array":  {"[" + firstJSON + "]\n" + secondJSON, 2, "", "follows the end"},
	}
}

func TestRefusalsNameTheCauseAndNoSecret(t *testing.T) {
	for name, tt := range refusals(t) {
		t.Run(name, func(t *testing.T) {
			rows, err := read(tt.file)
			got, ok := errors.AsType[*importfile.Error](err)
			if !ok || rows != nil {
				t.Fatalf("got %v, %v", rows, err)
			}
			if got.Line != tt.line || got.Field != tt.field || !strings.Contains(got.Cause, tt.cause) {
				t.Errorf("got %q, want line %d, field %q and %q", err, tt.line, tt.field, tt.cause)
			}
			assertNoSecret(t, err.Error())
		})
	}
}

func assertNoSecret(t *testing.T, text string) {
	t.Helper()
	if strings.Contains(text, secret[4:10]) || strings.Contains(text, hash[7:13]) {
		t.Errorf("a secret shows in %s", text)
	}
}

func TestKeysThatResembleNumbersSurvive(t *testing.T) {
	for _, key := range []string{"00123456789012345678901234567891", "12e34", "1234567890123456789012345678e901", "=abc", `ab"cd`} {
		rows, err := read("owner,scopes,key\nops,*," + key)
		if err != nil || rows[0].APIKey.Reveal() != key {
			t.Errorf("%s: got %v, %v", key, rows, err)
		}
	}
}

func TestFailedReadImportsNothing(t *testing.T) {
	broken := io.MultiReader(strings.NewReader(table), iotest.ErrReader(io.ErrClosedPipe))
	if file, err := importfile.Read(broken, importfile.Options{}); file.Keys != nil || !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v, %v", file, err)
	}
}

func FuzzRead(f *testing.F) {
	for _, tt := range spellings(f) {
		f.Add(tt.file)
	}
	for _, tt := range refusals(f) {
		f.Add(tt.file)
	}
	f.Fuzz(func(t *testing.T, file string) {
		rows, err := read(file)
		if err != nil {
			if _, ok := errors.AsType[*importfile.Error](err); !ok || rows != nil || strings.Contains(err.Error(), secret) {
				t.Fatalf("got %v, %v", rows, err)
			}
			return
		}
		line := 1
		for _, row := range rows {
			if row.Line < line || row.Owner+row.ExternalID == "" || row.Scopes == nil || (row.APIKey == "") == (row.Hash == "") {
				t.Fatalf("bad row %v after line %d", row, line)
			}
			line = row.Line
		}
	})
}
