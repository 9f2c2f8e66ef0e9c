namespace NegotiationApp.Importer.Feedback;

/// <summary>What a person can type in place of what was read.</summary>
internal enum LineField
{
    Name,
    Value,
    Quantity,
    Room,
}
