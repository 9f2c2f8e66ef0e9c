using System.Text.Json;
using NegotiationApp.Documents.Agreements;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Sessions;

/// <summary>
/// A document's words are stored at its first signature, in every language, so that no later release changes them.
/// </summary>
internal sealed class SignedWords(SessionStore store, Outages outages) : IAgreements
{
    /// <summary>The rows to store with a step. None unless someone signs in it.</summary>
    public static List<WordsRow> CausedBy(SessionState before, SessionState after)
    {
        var signatures = SignaturesOn(after);
        if (signatures <= SignaturesOn(before) || Viewing.ViewFor(after, null) is not { History.AsSignedEarlier: null } view)
        {
            return [];
        }

        string JsonIn(Words words) => signatures == 1
            ? JsonSerializer.Serialize(Drafting.Present(view, words))
            : JsonSerializer.Serialize(Drafting.SigningOf(view, words));

        WordsRow RowIn(Words words) => new(after.Id, after.Revision, signatures, words.Language, JsonIn(words));
        return [.. Words.All.Select(RowIn)];
    }

    public async Task<Result<AgreementText>> ReadAsync(SessionView view, Words words)
    {
        if (view.History.AsSignedEarlier is not null || view.Parties.All(party => party.Signature is null))
        {
            return Drafting.Of(view, words);
        }

        // A language that came with a later release was never signed in.
        return await outages.GuardAsync<AgreementText>(async () =>
            await StoredAsync(view, words) ?? await StoredAsync(view, Words.English) ?? Drafting.Of(view, words));
    }

    private static int SignaturesOn(SessionState state) => state.Parties.Count(party => party.Signature is not null);

    private async Task<AgreementText?> StoredAsync(SessionView view, Words words)
    {
        var rows = await store.SignedWordsAsync(view.Id, view.Revision, words.Language);
        if (rows.Find(row => row.Signatures == 1) is not { } first)
        {
            return null;
        }

        var text = JsonSerializer.Deserialize<AgreementText>(first.Json)!;
        return text with
        {
            Signing = view.Phase == Phase.Signed && rows.Find(row => row.Signatures == 2) is { } second
                ? JsonSerializer.Deserialize<SigningText>(second.Json)!
                : Drafting.SigningOf(view, words),
        };
    }
}
