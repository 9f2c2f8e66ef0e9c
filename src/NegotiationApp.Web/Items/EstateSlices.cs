namespace NegotiationApp.Web.Items;

/// <param name="Kind">Names its colour.</param>
/// <param name="Worth">Of the things, as listed and less their loans.</param>
/// <param name="Money">Accounts, pensions and shared debts.</param>
internal sealed record EstateSlice(string Kind, string Label, int Count, decimal Worth, decimal Money);

/// <summary>Where the estate stands, from public facts alone. Each line is in one slice.</summary>
internal static class EstateSlices
{
    /// <param name="sides">Where the things are at a moment of a replay, if that is not what is settled.</param>
    public static EstateSlice[] Of(SessionView view, Words words, ByParty<Bundle>? sides)
    {
        sides ??= view.Outcome?.Bundles ?? view.Awarded;
        var given = sides.Together();
        var disputed =
            Bundle.Of(view.Disputes.Select(dispute => view.Items.Find(dispute.Item)?.Id).OfType<int>()) - given;
        var leftOut =
            (view.SetAside | (view.Outcome?.Bundles is null ? Bundle.Empty : view.Items.ToDivide)) - given - disputed;
        var inPlay = view.Items.ToDivide - given - disputed - leftOut;

        var shared = view.Items.SharedMoney.Where(item => !disputed.Contains(item.Id)).Sum(item => item.Value ?? 0);
        var divided = view.Outcome?.Bundles is null ? null : view.SoFar?.Money;
        var money = ByParty.Each(party => divided?.Sum(share => share.Amounts[party]) ?? 0);

        EstateSlice Slice(string kind, string label, Bundle lines, decimal ofMoney)
        {
            var isMoney = lines.ToLookup(id => view.Items[id].Money);
            return new(
                kind, label, isMoney[false].Count(), isMoney[false].Sum(Listed), ofMoney + isMoney[true].Sum(Listed));
        }

        decimal Listed(int id) => view.Items.ValueOf(id) ?? 0;

        return
        [
            Slice("first", view.NameOf(Party.First), sides.First, money.First),
            Slice("in-play", words.Say("In play"), inPlay, divided is null ? shared : 0),
            Slice("disputed", words.Say("Disputed"), disputed, 0),
            Slice(
                "left-out", words.Say("To be sold, or left open"), leftOut, divided is null ? 0 : shared - money.Sum()),
            Slice("second", view.NameOf(Party.Second), sides.Second, money.Second),
        ];
    }
}
