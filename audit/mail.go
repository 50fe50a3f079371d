package audit

// A Mail is a message in plain text for one person. Package audit/mail sends one over SMTP.
type Mail struct {
	To, Subject, Text string
}
