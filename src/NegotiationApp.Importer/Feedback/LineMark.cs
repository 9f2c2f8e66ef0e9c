namespace NegotiationApp.Importer.Feedback;

/// <summary>What a person says that a line is, whatever it was read as.</summary>
internal enum LineMark
{
    Item,
    Debt,
    Heading,
    Total,
    Nothing,

    /// <summary>An item, whose value was misread.</summary>
    Unvalued,

    /// <summary>The figure in its name is its value.</summary>
    Priced,
    Money,
    Pension,
}
