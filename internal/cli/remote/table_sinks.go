package remote

var sinks = []command{{
	name: "list", usage: "list the audit sinks, and how far each has got", route: "GET /admin/sinks",
	columns: "name seq lag set_aside stopped failure",
}, {
	name: "skip", usage: "have a sink leave out one event", route: "POST /admin/sinks/{NAME}/skip", example: "alerts -seq 1042",
	options: []option{option{"seq", "seq", number, "the `SEQ` of the event"}.required()},
}, {
	name: "move", usage: "move a sink's cursor, and restart the sink if it has stopped", route: "POST /admin/sinks/{NAME}/move", example: "alerts -seq 1000",
	options: []option{option{"seq", "seq", number, "go on with the event after this `SEQ`"}.required()},
}}
