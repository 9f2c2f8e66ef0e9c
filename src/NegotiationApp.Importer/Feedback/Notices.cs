using NegotiationApp.Importer.Language;

namespace NegotiationApp.Importer.Feedback;

internal sealed record Option(object Label, string Answer);

/// <summary>
/// What a reading has to tell or ask. Every stage adds to it, and none decides anything by it. Notices of one kind are
/// folded into one line.
/// </summary>
internal sealed class Notices(Words words)
{
    private const int MostWarnings = 30;
    private const int MostNamed = 40;

    private readonly List<string> warnings = [];
    private readonly OrderedDictionary<ImportCode, List<object>> gathered = [];
    private int unshown;
    private ImportCode? asked;

    public Words Words => words;

    public ImportQuestion? Question { get; private set; }

    public static Series Quoted(IEnumerable<string> names) =>
        new([.. names.Select(name => ImportCode.Quoted.With(name))]);

    public void Warn(ImportCode remark, params object?[] data)
    {
        if (warnings.Count >= MostWarnings)
        {
            unshown++;
        }
        else if (words[remark.With(data)] is var warning && !warnings.Contains(warning))
        {
            warnings.Add(warning);
        }
    }

    public void Gather(ImportCode remark, int line) => Add(remark, line);

    public void Gather(ImportCode remark, string name, string? mark = null)
    {
        var quoted = ImportCode.Quoted.With(name.Shorten(60));
        Add(remark, mark is null ? quoted : ImportCode.Marked.With(quoted, mark.Shorten(30)));
    }

    /// <summary>Programs get the warning. A person is asked, but only one question at a time.</summary>
    public void Ask(Phrase question, Phrase warning, params Option[] options)
    {
        Warn((ImportCode)warning.Code, warning.Data);
        if (asked is null || (ImportCode)question.Code < asked)
        {
            asked = (ImportCode)question.Code;
            Question = new(
                words[question],
                words[warning],
                [.. options.Select(each => new ImportChoice(words[each.Label], each.Answer))]);
        }
    }

    public List<string> ToWarnings() =>
    [
        .. warnings,
        .. gathered.Select(kind => words[kind.Key.With(Listed(kind.Value))]),
        .. unshown > 0 ? [words[ImportCode.MoreWarnings.With(unshown)]] : Array.Empty<string>(),
    ];

    private static Series Listed(List<object> all)
    {
        var most = all[0] is int ? MostNamed / 4 : MostNamed;
        var shown = all.Take(most).Select(each => each is int ? ImportCode.Line.With(each) : each);
        return new([.. all.Count > most ? shown.Append(ImportCode.More.With(all.Count - most)) : shown]);
    }

    private void Add(ImportCode remark, object what)
    {
        gathered.TryAdd(remark, []);
        if (gathered[remark] is not [.., var last] || !last.Equals(what))
        {
            gathered[remark].Add(what);
        }
    }
}
