namespace NegotiationApp.Web.Terms;

/// <summary>Refuses what is no name, and asks once about a name that may lack its surname.</summary>
internal sealed class NameCheck
{
    private readonly HashSet<string> askedAbout = [];

    public Refusal? Of(string? name, PhraseCode whose) => FullNames.Check(name, whose)
        ?? (FullNames.MayLackASurname(name!) && askedAbout.Add(name!.Trim())
            ? Refusal.Invalid(RefusalCode.MayLackASurname, name.Trim())
            : null);
}
