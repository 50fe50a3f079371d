package importfile

import (
	"flag"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"
)

// Every run tries the same cases, unless it is given -rapid.seed=0.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	m.Run()
}

var expirySpellings = map[string][]string{
	"2027-03-24T00:00:00Z": {
		"2027-03-24", "2027/3/24", "2027.03.24", "20270324", "24/03/2027", "3/24/2027", "24-03-2027", "3/24/27",
		"24.03.2027", "24. 3. 2027", "24.03.27", "24 March 2027", "24-Mar-27", "24MAR2027", "Mar. 24, 2027", "2027-Mar-24",
		"Wednesday, March 24th, 2027", "24th of March 2027", "24\u00A0Mar\u00A02027", "3/24/2027 12:00:00 AM", "46470",
	},
	"2027-03-24T15:30:00Z": {
		"2027-03-24T15:30:00Z", "2027-03-24 15:30", "2027-03-24T17:30:00+02:00", "2027-03-24 10:30:00-05",
		"2027-03-24 21:00:00+0530", "2027-03-24 16:30:00 +0100 CET", "2027-03-24 15:30:00 UTC", "20270324T153000Z",
		"Wed, 24 Mar 2027 15:30:00 GMT", "Wed Mar 24 2027 16:30:00 GMT+0100 (Central European Standard Time)",
		"March 24, 2027 at 3:30\u202Fp.m.", "24.03.2027, 15:30", "1805902200", "1805902200000", "46470.6458333333",
	},
	"2027-03-24T12:00:00.25Z": {"2027-03-24 12:00:00.250", "3/24/2027 12:00:00,25 PM", "1805889600.25"},
	"2027-04-04T00:00:00Z":    {"04/04/2027"},
	"2027-04-03T00:00:00Z":    {"03.04.2027"},
}

func TestExpirySpellings(t *testing.T) {
	for want, cells := range expirySpellings {
		for _, cell := range cells {
			if got, err := parseMoment(cell, 0); err != nil || got.Format(time.RFC3339Nano) != want {
				t.Errorf("%q: got %v, %v; want %s", cell, got, err, want)
			}
		}
	}
	for _, cell := range []string{"", "Never", "NULL", `\N`, "infinity", "0000-00-00", "0000-00-00 00:00:00", "0001-01-01T00:00:00Z",
		"9999-12-31 23:59:59", "9999-12-31T23:59:59-01:00", "12/31/9999 23:59"} {
		if got, err := parseMoment(cell, 0); got != nil || err != nil {
			t.Errorf("%q: got %v, %v; want no expiry", cell, got, err)
		}
	}
}

func TestExpiryRefusals(t *testing.T) {
	for cause, cells := range map[string][]string{
		"ambiguous":          {"03/04/2027", "3-4-2027 10:00", "24/03/27"},
		"is not a date":      {"2027-02-29", "2027-13-01", "31/31/2027", "March 2027", "soon", "2027-03-24 25:00", "2027-03-24 13:00 pm", "1 May 202", "-1"},
		"not clearly a date": {"0", "90", "2027", "86400", "03042027", "315360000"},
		"time zone":          {"2027-03-24 10:00 CST", "2027-03-24 10:00+25"},
		"either century":     {"1-Jan-70"},
		"1970 and 9999":      {"1969-12-31", "0002-01-01T00:00:00Z"},
	} {
		for _, cell := range cells {
			if got, err := parseMoment(cell, 0); err == nil || !strings.Contains(err.Error(), cause) {
				t.Errorf("%q: got %v, %v; want %q", cell, got, err, cause)
			}
		}
	}
}

func TestDateOrder(t *testing.T) {
	for _, tt := range []struct {
		date  string
		order DateOrder
		want  string
	}{
		{"03/04/2027", DayFirst, "2027-04-03"},
		{"03/04/2027", MonthFirst, "2027-03-04"},
		{"03.04.27", MonthFirst, "2027-03-04"},
		{"2027-03-04", DayFirst, "2027-03-04"},
		{"3 April 2027", MonthFirst, "2027-04-03"},
		{"03/24/2027", DayFirst, "line 2: expires_at: " + errDateOrder.Error()},
	} {
		file, err := Read(strings.NewReader("owner,scopes,key,expires_at\nops,*,k,"+tt.date), Options{DateOrder: tt.order})
		var got string
		if err != nil {
			got = err.Error()
		} else {
			got = file.Keys[0].ExpiresAt.Format(time.DateOnly)
		}
		if got != tt.want {
			t.Errorf("%+v: got %s", tt, got)
		}
	}
}

func TestFormattedTimeIsReadBackOrCalledAmbiguous(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := time.Unix(rapid.Int64Range(1e9, 3e9).Draw(t, "seconds"), 0).UTC()
		for _, layout := range []string{
			time.RFC3339, time.DateTime, time.RFC1123Z, time.RFC850, "January 2, 2006 3:04:05 PM", "2.1.2006 15:04:05",
			"1/2/2006 3:04:05 pm", "02/01/2006 15:04:05", "06/01/02 15:04:05",
		} {
			got, err := parseMoment(want.Format(layout), 0)
			if err != nil && strings.Contains(layout, "/") && strings.Contains(err.Error(), "ambiguous") {
				continue
			}
			if err != nil || !got.Equal(want) {
				t.Fatalf("%s: got %v, %v", want.Format(layout), got, err)
			}
		}
	})
}

func FuzzExpiry(f *testing.F) {
	for _, cells := range expirySpellings {
		for _, cell := range cells {
			f.Add(cell)
		}
	}
	f.Fuzz(func(t *testing.T, cell string) {
		got, err := parseMoment(cell, 0)
		if err != nil || got == nil {
			return
		}
		if again, err := parseMoment(got.Format(time.RFC3339Nano), 0); err != nil || !again.Equal(*got) {
			t.Fatalf("%q gave %v, which reads back as %v, %v", cell, got, again, err)
		}
	})
}
