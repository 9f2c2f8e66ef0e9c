namespace NegotiationApp.Contracts.Services;

/// <summary>Sessions for trying things out. They are ordinary sessions that delete themselves.</summary>
internal interface IPractice
{
    /// <summary>Returns the token of the person's seat.</summary>
    Task<Result<string>> AgainstComputerAsync(Sample sample, string language);

    /// <summary>Returns the mediator's token.</summary>
    Task<Result<string>> SideBySideAsync(string language);

    /// <summary>Side by side, the seats' tokens follow from the mediator's, so that one link opens all three.</summary>
    string SeatToken(string mediatorToken, Party party);
}

internal enum Sample
{
    Flat,
    Separation,
    Inheritance,
}
