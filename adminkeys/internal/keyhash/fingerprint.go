package keyhash

import "encoding/hex"

// PrivateFingerprint returns a fingerprint of text that may be a weak secret.
// Nobody can test a guess against it without the salt and, if there is one, the pepper.
func (h *Hasher) PrivateFingerprint(salt, text string) string {
	return hex.EncodeToString(MAC([]byte(salt), []byte("fingerprint:"+h.current().fastHash(DigestOf(text)))))
}
