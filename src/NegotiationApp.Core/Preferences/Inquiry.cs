namespace NegotiationApp.Core.Preferences;

/// <summary>How far a party is with the questions that steer the search on this pile.</summary>
internal sealed record Inquiry
{
    /// <summary>How many are still to come. Null while that depends on the answers.</summary>
    public int? Left { get; init; }

    public int Asked { get; init; }

    /// <summary>The estimate of what was left, as last shown.</summary>
    public int? Expected { get; init; }

    /// <summary>The split that a closer look is about.</summary>
    public Focus? Focus { get; init; }

    public int Looks { get; init; }

    public Inquiry Counted(int answers) => this with
    {
        Asked = Math.Max(0, Asked + answers),
        Left = Left - answers is { } left ? Math.Max(0, left) : null,
    };
}

/// <summary>The side that a party might get, and the items that could as well go either way.</summary>
internal sealed record Focus(Bundle Side, Bundle Borderline);
