namespace NegotiationApp.Core.State;

/// <summary>What everyone knows of one party, and so what a rule may ask.</summary>
internal sealed record PublicPartyState
{
    /// <summary>The version at which this party offered to open their answers.</summary>
    public int? AgreedToOpenAt { get; init; }

    public bool AgreesToDelete { get; init; }

    /// <summary>Whether they have ever signed, even if that has lapsed.</summary>
    public bool HasSigned { get; init; }

    public bool Confirmed { get; init; }

    /// <summary>The version at which this party last confirmed the list.</summary>
    public int? ConfirmedAt { get; init; }

    /// <summary>Has nothing more to say in the first pass, or no private questions left on this pile.</summary>
    public bool Ready { get; init; }

    public WayOutChoice? WayOut { get; init; }

    public Signature? Signature { get; init; }
}
