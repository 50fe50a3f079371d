package gate

// InvitesResend issues an invite afresh, so it needs the same permission as issuing one.
var InvitesResend = define("Invites.Resend", "invite.resend", "invite", "invite:issue", Manage, 0)
