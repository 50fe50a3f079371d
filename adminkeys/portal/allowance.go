package portal

import "github.com/keyward/keyward/adminkeys/internal/ui"

func (v *visit) addAllowance(p *ui.Page) error { return nil }
