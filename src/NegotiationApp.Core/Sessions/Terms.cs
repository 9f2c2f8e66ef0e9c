namespace NegotiationApp.Core.Sessions;

/// <summary>What is fixed when a session is made.</summary>
internal sealed record Terms(string Title, ByParty<string> Names, Procedure Procedure, ByParty<int> Claims, bool HasMediator)
{
    [JsonIgnore]
    public bool EqualClaims => Claims.First == Claims.Second;

    public float ShareOf(Party party) => Claims[party] / ((float)Claims.First + Claims.Second);
}
