package portal

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"math"
	"net/http"
	"regexp"
	"slices"

	"github.com/keyward/keyward/adminkeys/internal/ui"
)

const defaultColor = "#5148e5"

var colorPattern = regexp.MustCompile(`^#[0-9a-fA-F]{6}$`)

// A theme is the host's colour and logo. They are served as files because the
// pages' security policy allows no inline style or image.
type theme struct{ stylesheet, logo file }

type file struct {
	contentType string
	content     []byte
	version     string
}

func newTheme(opts *Options) theme {
	color := cmp.Or(opts.Color, defaultColor)
	css := fmt.Appendf(nil, ":root { --brand: %s; --on-brand: %s; }\n", color, textOn(color))
	return theme{newFile("text/css; charset=utf-8", css), newFile(imageType(opts.Logo), slices.Clone(opts.Logo))}
}

func newFile(contentType string, content []byte) file {
	sum := sha256.Sum256(content)
	return file{contentType, content, hex.EncodeToString(sum[:6])}
}

// address returns a link that changes with the content, or "" if there is no content.
func (f file) address(path string) string {
	if len(f.content) == 0 {
		return ""
	}
	return path + "?v=" + f.version
}

func (f file) serve(v *visit) error {
	if len(f.content) == 0 {
		return ui.ErrNoPage
	}
	v.ServeFile(f.contentType, f.content, f.version)
	return nil
}

// imageType returns the media type of an image, or "" for anything else.
func imageType(content []byte) string {
	switch detected := http.DetectContentType(content); {
	case slices.Contains([]string{"image/png", "image/jpeg", "image/webp"}, detected):
		return detected
	case bytes.Contains(content, []byte("<svg")):
		return "image/svg+xml"
	}
	return ""
}

// textOn returns the colour of text that can be read on a background. It is
// white unless that falls below the contrast of 4.5 that WCAG asks for.
func textOn(background string) string {
	rgb, _ := hex.DecodeString(background[1:])
	luminance := 0.0
	for i, weight := range []float64{0.2126, 0.7152, 0.0722} {
		channel := float64(rgb[i]) / 255
		if channel <= 0.04045 {
			luminance += weight * channel / 12.92
		} else {
			luminance += weight * math.Pow((channel+0.055)/1.055, 2.4)
		}
	}
	if 1.05/(luminance+0.05) >= 4.5 {
		return "#fff"
	}
	return "#000"
}
