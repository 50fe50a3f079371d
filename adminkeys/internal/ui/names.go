package ui

import "slices"

// Unnamed returns the values on the page that hold the id of a record,
// so that the site can name them all in one look-up before the page is drawn.
func (p *Page) Unnamed() (values []*Value) {
	for _, c := range slices.Concat(p.Main, p.Side) {
		if c != nil {
			values = append(values, c.values()...)
		}
	}
	return slices.DeleteFunc(values, func(val *Value) bool { return val.ID == "" })
}

func (c *Card) values() (values []*Value) {
	for i := range c.Facts {
		values = append(values, &c.Facts[i].Value)
	}
	if c.Table != nil {
		for _, row := range c.Table.Rows {
			for i := range row {
				values = append(values, &row[i])
			}
		}
	}
	if c.Filters != nil {
		for _, f := range c.Filters.Fields {
			values = append(values, &f.Carried)
		}
	}
	return values
}
