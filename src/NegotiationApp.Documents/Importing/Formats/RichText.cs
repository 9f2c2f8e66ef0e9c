using NegotiationApp.Documents.Importing.Sheets;

namespace NegotiationApp.Documents.Importing.Formats;

/// <summary>Text in runs. It has a look only if every run with something in it has that look.</summary>
internal sealed class RichText
{
    private readonly StringBuilder text = new();
    private Look? common;

    public Look Look => common ?? Look.None;

    /// <summary>Adds what the part is at.</summary>
    public void Add(XmlPart part, Look look)
    {
        var from = text.Length;
        part.AddText(text);
        if (!string.IsNullOrWhiteSpace(text.ToString(from, text.Length - from)))
        {
            common = (common ?? look) & look;
        }
    }

    public void Add(char gap) => Intake.CheckCell(text.Append(gap).Length);

    public Cell ToCell() => Cell.Of(ToString()).With(Look);

    public override string ToString() => text.ToString();
}
