using System.Text.Json;

namespace Web.Tests.Support;

/// <summary>A session on a real server, with both seats taken by simulated parties.</summary>
internal sealed record Session(Client Mediator, ByParty<Client> Seats, ByParty<SimulatedParty> Players)
{
    public Client this[Party party] => Seats[party];

    public static async Task<Session> StartAsync(
        Uri server, Case tastes =
            null, Procedure procedure = Procedure.Guided, Func<NewSession, NewSession> change = null)
    {
        tastes ??= Moves.Easy;
        var anyone = new Client(server);
        var request = Table.Request(tastes, procedure);
        var created =
            (await anyone.PostAsync("sessions", change?.Invoke(request) ?? request)).Expect(HttpStatusCode.Created);
        async Task<Client> SitAsync(int seat) =>
            new(server, (string)(await anyone.PostAsync(
                "seats", new { invitation = (string)created["invitations"][seat] })).Expect(HttpStatusCode.Created)["token"]);

        return new(
            new Client(server, (string)created["mediatorToken"]),
            new(await SitAsync(0), await SitAsync(1)),
            ByParty.Each(party => new SimulatedParty(tastes, party)));
    }

    /// <summary>The same people, at another server.</summary>
    public Session At(Uri server) =>
        new(new Client(server, Mediator.Token), Seats.Map(seat => new Client(server, seat.Token)), Players);

    public async Task<Client> AddAdviserAsync(Party party) =>
        new(
            Mediator.Server,
            (string)(await this[party].PostAsync("session/advisers")).Expect(HttpStatusCode.Created)["token"]);

    public Move ReplyTo(Party party, JsonNode view) =>
        Players[party]
            .Reply(
                view["prompt"].Deserialize<Prompt>(EventJson.Options),
                view["pile"].Deserialize<Bundle>(EventJson.Options));

    public async Task<Move> ReplyAsync(Party party) => ReplyTo(party, await this[party].ViewAsync());

    public async Task<JsonNode> AnswerAsync(Party party) => await this[party].MoveAsync(await ReplyAsync(party));

    /// <summary>Both parties ask for the session to be deleted.</summary>
    public async Task DeleteAsync()
    {
        var delete = new Move { Kind = MoveKind.Delete, Agree = true };
        await this[First].MoveAsync(delete);
        await this[Second].TryAsync(delete);
    }

    /// <summary>Confirms and rates, so that each party has their first question.</summary>
    public async Task<Session> ConfirmAsync()
    {
        foreach (var party in new[] { First, Second, First, Second })
        {
            await AnswerAsync(party);
        }

        return this;
    }

    /// <summary>Plays until a party's view satisfies the condition: by default, until there is an outcome.</summary>
    public async Task<JsonNode> PlayAsync(Func<JsonNode, bool> until = null)
    {
        until ??= view => view["outcome"] is not null;
        for (var (party, turns) = (First, 0); turns < 200; party = party.Other(), turns++)
        {
            var view = await this[party].ViewAsync();
            while (view["prompt"] is not null && !until(view))
            {
                view = await this[party].MoveAsync(ReplyTo(party, view));
            }

            if (until(view))
            {
                return view;
            }
        }

        throw new InvalidOperationException("The session is stuck.");
    }
}
