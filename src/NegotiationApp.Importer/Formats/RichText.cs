using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

/// <summary>Text in runs, each with a look of its own or else that of its cell.</summary>
internal sealed class RichText
{
    private readonly List<(string Text, Look? Look)> runs = [];

    public int Length { get; private set; }

    public void Add(string text, Look? look = null)
    {
        Intake.CheckCell(Length += text.Length);
        if (text.Length > 0 && !IsANoteMark(text, look))
        {
            runs.Add((text, look));
        }
    }

    /// <summary>Adds the text that the part is at.</summary>
    public void Add(XmlPart part, Look? look) => Add(part.AddText(new()).ToString(), look);

    public Cell ToCell(Look ofCell = Look.None) => Shown(ofCell) is var (text, look) && text.Length > 0
        ? Cell.Of(text).With(look)
        : Cell.Empty;

    /// <summary>
    /// What a reader takes from it: never what is hidden, nor what is struck out beside other text. It has a look only
    /// if all of that has.
    /// </summary>
    public (string Text, Look Look) Shown(Look ofCell = Look.None)
    {
        var visible = runs
            .Select(run => (run.Text, Look: run.Look ?? ofCell))
            .Where(run => !run.Look.HasFlag(Look.Hidden))
            .ToList();
        var standing = visible.FindAll(run => !run.Look.HasFlag(Look.Struck));
        var shown = standing.Exists(run => run.Text.Any(char.IsLetterOrDigit)) ? standing : visible;
        var looks = shown.Where(run => run.Text.Any(char.IsLetterOrDigit)).Select(run => run.Look).DefaultIfEmpty();
        var text = string.Concat(shown.Select(run => run.Text));
        return (shown.Count < visible.Count ? text.Trim() : text, looks.Aggregate((all, each) => all & each));
    }

    // A raised 1 after "$180" must not make it $1,801. After "m" it is an area.
    private bool IsANoteMark(string text, Look? look) => look?.HasFlag(Look.Raised) is true
        && text.Trim(' ', '[', ']', '(', ')') is [_] or ['1', _] && text.Any(char.IsDigit)
        && runs is [.., var before] && !before.Text.EndsWith('m');
}
