package ui

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys"
)

// A Span is a period that charts can show, as a number of bars.
type Span struct {
	name, Label string
	bar         time.Duration
	bars        int
	labelEvery  int
	layout      string
}

var spans = []Span{
	{"24h", "24 hours", time.Hour, 24, 4, "15:04"},
	{"7d", "7 days", 6 * time.Hour, 28, 4, "2 Jan"},
	{"30d", "30 days", Day, 30, 5, "2 Jan"},
}

// DailySpans have a bar for each day.
var DailySpans = []Span{
	{"30d", "30 days", Day, 30, 7, "2 Jan"},
	{"7d", "7 days", Day, 7, 1, "Mon"},
}

// Span returns the one that the URL asks for.
func (v *Visit) Span() Span {
	return v.Spans[max(0, slices.IndexFunc(v.Spans, func(s Span) bool { return s.name == v.Param("range") }))]
}

// Period returns the times that the chosen span covers.
func (v *Visit) Period() adminkeys.Period {
	s := v.Span()
	to := v.Now.UTC().Truncate(s.bar).Add(s.bar)
	return adminkeys.Period{From: to.Add(-time.Duration(s.bars) * s.bar), To: to}
}

// An Outcome is how a request ended. Its text is its class in the stylesheet.
type Outcome string

// The outcomes of a request.
const (
	Allowed      Outcome = "success"
	RateLimited  Outcome = "limited"
	OutOfCredits Outcome = "credits"
	Forbidden    Outcome = "forbidden"
	BadKey       Outcome = "unauthenticated"
)

// outcomes are stacked in this order, from the bottom.
var outcomes = []struct {
	class Outcome
	label string
	count func(adminkeys.RequestCounts) int64
}{
	{Allowed, "Allowed", func(c adminkeys.RequestCounts) int64 { return c.Success }},
	{RateLimited, "Rate limited", func(c adminkeys.RequestCounts) int64 { return c.RateLimited }},
	{OutOfCredits, "Out of credits", func(c adminkeys.RequestCounts) int64 { return c.OutOfCredits }},
	{Forbidden, "Forbidden", func(c adminkeys.RequestCounts) int64 { return c.Forbidden }},
	{BadKey, "Bad key", func(c adminkeys.RequestCounts) int64 { return c.Unauthenticated }},
}

// A Chart is stacked bars, each 10 wide, in a space 100 high that is stretched to fit.
type Chart struct {
	Summary string
	Width   int
	Scale   []string // from the top
	Bars    []bar
	Legend  []legend
}

type bar struct {
	X                    int
	Label, Tooltip, Link string
	Parts                []barPart
	period               adminkeys.Period
}

type barPart struct {
	Class     Outcome
	Y, Height float32
	X         int // in a spark
}

type legend struct {
	Class              Outcome
	Label, Count, Link string
}

// Linked reports whether the chart holds links.
func (c *Chart) Linked() bool { return len(c.Legend) > 0 && c.Legend[0].Link != "" }

// LinkTo makes each bar that has requests, and each entry of the legend, a link.
// link is given no outcome for a bar. The chart may be nil.
func (c *Chart) LinkTo(link func(adminkeys.Period, Outcome) string) {
	if c == nil {
		return
	}
	for i, b := range c.Bars {
		if len(b.Parts) > 0 {
			c.Bars[i].Link = link(b.period, "")
		}
	}
	whole := adminkeys.Period{From: c.Bars[0].period.From, To: c.Bars[len(c.Bars)-1].period.To}
	for i, l := range c.Legend {
		c.Legend[i].Link = link(whole, l.Class)
	}
}

// Sparking puts a small bar for each count beside the value.
func (val Value) Sparking(counts []int64) Value {
	const least = 8 // so that an empty bar still shows where it stands
	for i, n := range counts {
		part := barPart{X: 10 * i, Height: least + (100-least)*float32(n)/float32(max(1, slices.Max(counts)))}
		if part.Y = 100 - part.Height; n > 0 {
			part.Class = Allowed
		}
		val.Spark = append(val.Spark, part)
	}
	return val
}

// UsageCard charts requests by outcome, with tabs that choose the span.
func (v *Visit) UsageCard(u adminkeys.Usage) *Card {
	s := v.Span()
	c := &Card{Title: "Requests", Hint: Plural(u.Requests, "request") + " in the last " + s.Label + ". Times are UTC."}
	for _, other := range v.Spans {
		c.Tabs = append(c.Tabs, Action{Label: other.name, Link: v.Here("range", other.name), Current: other == s})
	}
	if u.Requests == 0 {
		c.Hint = ""
		c.Empty = &Empty{Icon: "pulse", Title: "No requests in the last " + s.Label, Text: "Send one with a key in the Authorization header, and it shows here."}
		return c
	}
	c.Chart = drawChart(u, s)
	return c
}

func drawChart(u adminkeys.Usage, s Span) *Chart {
	counts, totals := make([][]int64, s.bars), make([]int64, s.bars)
	for i := range counts {
		counts[i] = make([]int64, len(outcomes))
	}
	for _, hour := range u.Hours {
		i := min(max(int(hour.Hour.Sub(u.From)/s.bar), 0), s.bars-1)
		for j, outcome := range outcomes {
			counts[i][j] += outcome.count(hour.RequestCounts)
			totals[i] += outcome.count(hour.RequestCounts)
		}
	}
	const gridLines = 4
	step := roundStep((slices.Max(totals) + gridLines - 1) / gridLines)
	c := &Chart{Width: 10 * s.bars, Summary: Plural(u.Requests, "request") + " by outcome over " + s.Label}
	for line := int64(gridLines); line >= 0; line-- {
		c.Scale = append(c.Scale, abbreviated(line*step))
	}
	tooltipLayout := "2 Jan, 15:04"
	if s.bar == Day {
		tooltipLayout = "2 Jan"
	}
	for i := range counts {
		start := u.From.Add(time.Duration(i) * s.bar)
		b, top := bar{X: 10 * i, period: adminkeys.Period{From: start, To: start.Add(s.bar)}}, float32(100)
		tooltip := []string{start.Format(tooltipLayout) + " · " + Plural(totals[i], "request")}
		for j, n := range counts[i] {
			if n > 0 {
				height := 100 * float32(n) / float32(gridLines*step)
				top -= height
				b.Parts = append(b.Parts, barPart{Class: outcomes[j].class, Y: top, Height: height})
				tooltip = append(tooltip, fmt.Sprintf("%s: %s", outcomes[j].label, Grouped(n)))
			}
		}
		if b.Tooltip = strings.Join(tooltip, "\n"); i%s.labelEvery == s.labelEvery/2 {
			b.Label = start.Format(s.layout)
		}
		c.Bars = append(c.Bars, b)
	}
	for _, outcome := range outcomes {
		if n := outcome.count(u.RequestCounts); n > 0 {
			c.Legend = append(c.Legend, legend{Class: outcome.class, Label: outcome.label, Count: Grouped(n)})
		}
	}
	return c
}

// roundStep returns the first round number that is at least n.
func roundStep(n int64) int64 {
	for power := int64(1); power < 1e17; power *= 10 {
		for _, tenths := range []int64{10, 15, 20, 25, 30, 40, 50, 60, 80} {
			if step := power * tenths / 10; step >= n {
				return step
			}
		}
	}
	return n
}

func abbreviated(n int64) string {
	scaled, suffix := float64(n), ""
	for _, next := range []string{"k", "M", "B"} {
		if scaled >= 1000 {
			scaled, suffix = scaled/1000, next
		}
	}
	return strconv.FormatFloat(scaled, 'f', -1, 32) + suffix
}
