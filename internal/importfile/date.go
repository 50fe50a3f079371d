package importfile

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

var (
	errNotDate      = errors.New("is not a date; write it like 2027-04-03 or 2027-04-03T15:04:05Z, or leave it empty for never")
	errDateOrder    = errors.New("is not a date in the chosen order of day and month; write it as YYYY-MM-DD")
	errNumber       = errors.New("is a number that is not clearly a date; write it as YYYY-MM-DD, or leave it empty for never")
	errZoneName     = errors.New("has a time zone that is not UTC or an offset; write it like +02:00")
	errShortYear    = errors.New("has a two-digit year that could be in either century; write it as YYYY-MM-DD")
	errDateOutRange = errors.New("is not between the years 1970 and 9999; leave it empty for never")
)

// These match lower-case text with single spaces.
var (
	number      = regexp.MustCompile(`^(\d+)(?:[.,](\d+))?$`)
	compactTime = regexp.MustCompile(`^(\d{4})(\d\d)(\d\d)t?(\d\d)(\d\d)(\d\d)(z|[+-]\d+)?$`)
	// A date, then hour, minute, second, fraction, am or pm, and a zone.
	dateAndClock = regexp.MustCompile(`^(.*?\d\.?)(?:t|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\b\.?)? ?(.*)$`)
	// A name after an offset, as Go and JavaScript print, adds nothing.
	zoneOffset = regexp.MustCompile(`^(?:utc|gmt)?([+-])(\d\d?)(?::?(\d\d))?(?: [a-z]+| \(.*\)|\[.*\])?$`)
	weekday    = regexp.MustCompile(`^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?[.,]* `)
	ordinal    = regexp.MustCompile(`(\d)(?:st|nd|rd|th)\b(?: of\b)?`)
	joinedName = regexp.MustCompile(`^(\d+)([a-z]{3,})(\d+)$`)
	threeParts = regexp.MustCompile(`^(\d{1,4}|[a-z]+)([ ,./-]+)(\d\d?|[a-z]+)[ ,./-]+(\d{1,4})\.?$`)
)

// neverDate matches what stands for "never" in a column that cannot be null:
// MySQL's zero date, the zero time of Go and .NET, and the last day there is.
var neverDate = regexp.MustCompile(`^(?:0000-00-00|0001-01-01|9999-12-31)(?:$|[t ]\d\d:\d\d)`)

// parseMoment returns nil for never. A date alone means its first instant,
// and a time without a zone is in UTC.
func parseMoment(cell string, order DateOrder) (*time.Time, error) {
	const longestDate = 100
	if len(cell) > longestDate {
		return nil, errNotDate
	}
	text := strings.ToLower(strings.Join(strings.FieldsFunc(cell, isPadding), " "))
	switch text {
	case "", "never", "none", "null", `\n`, "n/a", "infinity":
		return nil, nil
	}
	if neverDate.MatchString(text) {
		return nil, nil
	}
	t, err := parseTime(text, order)
	if err != nil || t.Year() == 9999 && t.YearDay() == 365 { // as a spreadsheet has rewritten it
		return nil, err
	}
	if t = t.UTC(); t.Year() < 1970 || t.Year() > 9999 {
		return nil, errDateOutRange
	}
	return &t, nil
}

func parseTime(text string, order DateOrder) (time.Time, error) {
	if t, err := time.Parse(time.RFC3339, strings.ToUpper(text)); err == nil {
		return t, nil
	}
	text = compactTime.ReplaceAllString(text, "$1-$2-$3 $4:$5:$6$7")
	if m := number.FindStringSubmatch(text); m != nil {
		return parseNumber(m[1], m[2])
	}
	m := dateAndClock.FindStringSubmatch(text)
	if m == nil {
		return parseDate(text, order)
	}
	date, err := parseDate(m[1], order)
	if err != nil {
		return time.Time{}, err
	}
	hour, minute, second, half := atoi(m[2]), atoi(m[3]), atoi(m[4]), m[6]
	if hour > 23 || minute > 59 || second > 59 || (half != "" && hour > 12) {
		return time.Time{}, errNotDate
	}
	switch half {
	case "a":
		hour %= 12
	case "p":
		hour = hour%12 + 12
	}
	zone, err := parseZone(m[7])
	if err != nil {
		return time.Time{}, err
	}
	return time.Date(date.Year(), date.Month(), date.Day(), hour, minute, second, billionths(m[5]), zone), nil
}

// parseNumber tells the kinds of number apart by size, within ranges that do not
// overlap.
func parseNumber(whole, fraction string) (time.Time, error) {
	const (
		firstSerial, lastSerial = 36526, 73050 // a spreadsheet's days from 2000 to 2099
		unixEpochSerial         = 25569
		secondsPerDay           = 24 * 60 * 60
	)
	n, err := strconv.ParseInt(whole, 10, 64)
	switch {
	case err != nil || whole[0] == '0':
	case len(whole) == 8 && fraction == "":
		if t, err := time.Parse("20060102", whole); err == nil {
			return t, nil
		}
	case len(whole) == 10:
		return time.Unix(n, int64(billionths(fraction))), nil
	case len(whole) == 13:
		return time.UnixMilli(n), nil
	case n >= firstSerial && n <= lastSerial:
		seconds := math.Round(float64(billionths(fraction)) / 1e9 * secondsPerDay)
		return time.Unix((n-unixEpochSerial)*secondsPerDay+int64(seconds), 0), nil
	}
	return time.Time{}, errNumber
}

func parseZone(text string) (*time.Location, error) {
	switch text {
	case "", "z", "utc", "gmt":
		return time.UTC, nil
	}
	// Names are not unique: CST is in both Chicago and Shanghai.
	m := zoneOffset.FindStringSubmatch(text)
	if m == nil || atoi(m[2]) > 23 || atoi(m[3]) > 59 {
		return nil, errZoneName
	}
	seconds := (atoi(m[2])*60 + atoi(m[3])) * 60
	if m[1] == "-" {
		seconds = -seconds
	}
	return time.FixedZone("", seconds), nil
}

// A reading takes the three parts of a date in one order.
type reading struct{ year, month, day string }

// parseDate tries each order that the spelling permits, and succeeds if they
// yield just one day.
func parseDate(text string, order DateOrder) (time.Time, error) {
	text = ordinal.ReplaceAllString(weekday.ReplaceAllString(text, ""), "$1")
	m := threeParts.FindStringSubmatch(joinedName.ReplaceAllString(text, "$1 $2 $3"))
	if m == nil {
		return time.Time{}, errNotDate
	}
	a, separator, b, c := m[1], m[2], m[3], m[4]
	yearFirst, dayFirst, monthFirst := reading{a, b, c}, reading{c, b, a}, reading{c, a, b}

	var readings []reading
	noDate := errNotDate
	switch {
	case monthNamed(a) != 0:
		readings = []reading{monthFirst}
	case len(a) == 4:
		readings = []reading{yearFirst}
	case monthNamed(b) != 0:
		readings = []reading{dayFirst}
	case order == DayFirst:
		readings, noDate = []reading{dayFirst}, errDateOrder
	case order == MonthFirst:
		readings, noDate = []reading{monthFirst}, errDateOrder
	case strings.HasPrefix(separator, "."):
		// Locales that write dots and end with the year all start with the day.
		readings = []reading{dayFirst}
	default:
		readings = []reading{dayFirst, monthFirst, yearFirst}
	}

	var days []time.Time
	for _, r := range readings {
		if day, ok := r.date(); ok && !slices.ContainsFunc(days, day.Equal) {
			days = append(days, day)
		}
	}
	const layout, lastShortYear = "2 January 2006", 2068
	switch {
	case len(days) == 0:
		return time.Time{}, noDate
	case len(days) > 1:
		return time.Time{}, fmt.Errorf("is ambiguous: it could be %s or %s; write it as YYYY-MM-DD, or set the date order",
			days[0].Format(layout), days[1].Format(layout))
	case len(a) != 4 && len(c) != 4 && days[0].Year() > lastShortYear:
		return time.Time{}, errShortYear
	}
	return days[0], nil
}

// date reports false if the calendar has no such day.
func (r reading) date() (time.Time, bool) {
	year, month, day := atoi(r.year), max(monthNamed(r.month), time.Month(atoi(r.month))), atoi(r.day)
	if len(r.year) == 2 {
		year += 2000
	}
	t := time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
	return t, (len(r.year) == 2 || len(r.year) == 4) && isDigits(r.year) && t.Month() == month && t.Day() == day
}

// monthNamed accepts three or more letters of an English name, and else gives 0.
func monthNamed(word string) time.Month {
	for month := time.January; month <= time.December && len(word) >= 3; month++ {
		if strings.HasPrefix(strings.ToLower(month.String()), word) {
			return month
		}
	}
	return 0
}

func isDigits(s string) bool { return strings.Trim(s, "0123456789") == "" }

// atoi returns 0 for anything but a number.
func atoi(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}

// billionths converts the digits after a decimal mark.
func billionths(fraction string) int { return atoi((fraction + "000000000")[:9]) }
