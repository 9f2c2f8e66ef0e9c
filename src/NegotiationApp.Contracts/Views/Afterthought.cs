namespace NegotiationApp.Contracts.Views;

/// <summary>What came of a changed rating or short answer that left the split as it is.</summary>
[JsonConverter(typeof(CamelCase<Afterthought>))]
internal enum Afterthought
{
    Stands,

    /// <summary>Their side still looks enough, but less good, so a trade may suit them.</summary>
    MayImprove,
}
