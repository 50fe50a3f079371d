package configfile

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"unicode/utf8"

	"go.yaml.in/yaml/v4"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

var (
	// pastedSpace matches the no-break and fixed-width spaces that come with text
	// copied from a web page, and pastedMark the invisible marks that do.
	pastedSpace = regexp.MustCompile("[\u00A0\u2000-\u200A\u202F\u3000]")
	pastedMark  = regexp.MustCompile("[\u200B\u200E\u200F\u2060\uFEFF]")

	tabIndent    = regexp.MustCompile(`^ *\t`)
	codeFence    = regexp.MustCompile("(?m)^```")
	slashComment = regexp.MustCompile(`(?m)^[ \t]*(//|/\*)`)
)

// withPlainSpaces returns the text as it looks on the screen.
func withPlainSpaces(text []byte) []byte {
	return pastedMark.ReplaceAll(pastedSpace.ReplaceAll(text, []byte(" ")), nil)
}

func isPasted(c rune) bool {
	return c == ' ' || pastedSpace.MatchString(string(c)) || pastedMark.MatchString(string(c))
}

func lineAt(text []byte, offset int) int {
	return 1 + bytes.Count(text[:min(offset, len(text))], []byte("\n"))
}

// decode returns a file as UTF-8. It reads UTF-16 by its byte-order mark, and
// does not guess at an encoding that nothing marks.
func (r *reader) decode(data []byte) (text []byte, ok bool) {
	text, _, err := transform.Bytes(unicode.BOMOverride(encoding.Nop.NewDecoder()), data)
	if err != nil {
		text = data
	}
	for offset := 0; offset < len(text); {
		c, size := utf8.DecodeRune(text[offset:])
		if c == 0 || c == utf8.RuneError && size == 1 {
			likely := "Windows-1252"
			if c == 0 {
				likely = "UTF-16 or UTF-32"
			}
			r.mistakes = append(r.mistakes, mistake{lineAt(text, offset), "the file is not in UTF-8, and may be in " + likely + "; save it as UTF-8"})
			return nil, false
		}
		offset += size
	}
	return text, true
}

// documents returns the root of each document, up to any mistake of syntax.
func (r *reader) documents(text []byte) (roots []*yaml.Node) {
	if json.Valid(text) {
		// YAML parsers refuse some JSON, such as an escaped character above U+FFFF.
		in := jsonReader{text: text, tokens: json.NewDecoder(bytes.NewReader(text)), line: 1}
		in.tokens.UseNumber()
		return []*yaml.Node{in.node()}
	}
	for decoder := yaml.NewDecoder(bytes.NewReader(text)); ; {
		var document yaml.Node
		if err := decoder.Decode(&document); errors.Is(err, io.EOF) {
			return roots
		} else if err != nil {
			r.mistakes = append(r.mistakes, syntaxMistake(err, text))
			return roots
		}
		roots = append(roots, document.Content[0])
	}
}

func syntaxMistake(err error, text []byte) mistake {
	e, ok := errors.AsType[*yaml.LoadError](err)
	if !ok {
		return mistake{1, err.Error()}
	}
	if at := codeFence.FindIndex(text); at != nil {
		return mistake{lineAt(text, at[0]), "this line is a Markdown code fence; remove it"}
	}
	if at := slashComment.FindIndex(text); at != nil {
		return mistake{lineAt(text, at[0]), "a comment starts with #, not with a slash"}
	}
	m := mistake{max(e.Mark.Line, 1), e.Message}
	if e.Stage == yaml.ReaderStage { // it knows only the offset of a bad byte
		m.line = lineAt(text, e.Mark.Index)
	}
	if lines := slices.Collect(bytes.Lines(text)); m.line <= len(lines) && tabIndent.Match(lines[m.line-1]) && !bytes.HasPrefix(bytes.TrimSpace(text), []byte("{")) {
		return mistake{m.line, "this line is indented with a tab; YAML is indented with spaces"}
	}
	if e.ContextMsg != "" {
		m.text += fmt.Sprintf(" (%s from line %d)", e.ContextMsg, e.ContextMark.Line)
	}
	return m
}

// A jsonReader turns valid JSON into the nodes that the same YAML would give.
type jsonReader struct {
	text   []byte
	tokens *json.Decoder
	// line is that of the last token, which ends at offset.
	line   int
	offset int64
}

func (in *jsonReader) next() json.Token {
	token, _ := in.tokens.Token() // the text is valid
	in.line += bytes.Count(in.text[in.offset:in.tokens.InputOffset()], []byte("\n"))
	in.offset = in.tokens.InputOffset()
	return token
}

func (in *jsonReader) node() *yaml.Node {
	token := in.next()
	n := &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Style: yaml.DoubleQuotedStyle, Line: in.line}
	switch token {
	case nil:
		n.Tag = "!!null"
		return n
	case json.Delim('{'):
		n.Kind, n.Tag = yaml.MappingNode, "!!map"
	case json.Delim('['):
		n.Kind, n.Tag = yaml.SequenceNode, "!!seq"
	default:
		n.Value = fmt.Sprint(token)
		return n
	}
	for in.tokens.More() {
		n.Content = append(n.Content, in.node())
	}
	in.next()
	return n
}
