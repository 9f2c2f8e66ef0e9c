namespace NegotiationApp.Contracts.Moves;

[JsonConverter(typeof(CamelCase<Preferred>))]
internal enum Preferred
{
    Bundle,
    Rest,
    Equal,
}

[JsonConverter(typeof(CamelCase<Response>))]
internal enum Response
{
    Accept,
    Undercut,
    Pass,
}

[JsonConverter(typeof(CamelCase<TradeVerdict>))]
internal enum TradeVerdict
{
    Better,
    Same,
    Worse,
}
