package remote

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/urfave/cli/v3"
)

// longestHourly is the longest period whose usage is shown by the hour, unless -hourly is given.
const longestHourly = 3 * 24 * time.Hour

// usageView shows the totals of a period, and then its hours or days.
var usageView = view{
	needs: "requests",
	flags: func() []cli.Flag {
		return []cli.Flag{&cli.BoolFlag{Name: "hourly", Usage: "show a row for each hour, even over more than 3 days"}}
	},
	print: func(cmd *cli.Command, r record) error {
		from, _ := time.Parse(time.RFC3339, r.get("from"))
		to, _ := time.Parse(time.RFC3339, r.get("to"))
		// The server rounds both ends outwards to whole hours.
		long := to.Sub(from) > longestHourly+2*time.Hour
		if i := slices.IndexFunc(r, func(f field) bool { return f.name == "hours" }); i >= 0 && long && !cmd.Bool("hourly") {
			r[i] = field{name: "days", rows: sumByDay(r[i].rows)}
		}
		return printFields(cmd, r)
	},
}

// sumByDay adds up hours, which are in order, into days in UTC.
func sumByDay(hours []record) (days []record) {
	for _, hour := range hours {
		date, _, _ := strings.Cut(hour.get("hour"), "T")
		if len(days) == 0 || days[len(days)-1].get("day") != date {
			days = append(days, record{{name: "day", text: date}})
		}
		day, sums := days[len(days)-1], record{{name: "day", text: date}}
		for _, count := range hour {
			if n, err := strconv.ParseInt(count.text, 10, 64); err == nil {
				before, _ := strconv.ParseInt(day.get(count.name), 10, 64)
				sums = append(sums, field{name: count.name, text: strconv.FormatInt(before+n, 10)})
			}
		}
		days[len(days)-1] = sums
	}
	return days
}
