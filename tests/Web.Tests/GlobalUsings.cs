global using System.Net;
global using System.Text.Json.Nodes;
global using Microsoft.Extensions.DependencyInjection;
global using NegotiationApp.Core.Bundles;
global using NegotiationApp.Core.Procedures;
global using NegotiationApp.Core.Sessions;
global using Simulation;
global using Web.Tests.Support;
global using static NegotiationApp.Core.Bundles.Party;
