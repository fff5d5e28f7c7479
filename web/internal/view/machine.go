package view

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/torqfit/torqfit/catalog"
	"github.com/torqfit/torqfit/engine"
	"github.com/torqfit/torqfit/web/internal/form"
	"github.com/torqfit/torqfit/web/internal/report"
)

func (p *Painter) elementName(at int) string {
	e := p.Form.Machine[at]
	return strconv.Itoa(at+1) + ". " + report.ElementName(p.Locale, e["type"].Raw, e["role"].Raw)
}

func (p *Painter) machine() g.Node {
	templates := p.choices("template.", form.Templates...)
	if p.Form.Template() == "" {
		templates = append(p.choices("template.", ""), templates...)
	}
	var elements, additions nodes
	for at := range p.Form.Machine {
		elements.add(p.element(at))
	}
	for _, elementType := range engine.ElementTypes() {
		additions.add(button("tile", "add-element", elementType, flag("disabled", len(p.Form.Machine) >= engine.MaxElements),
			picture(elementType), p.worded("span", "", "element."+elementType)))
	}
	return div("wide machine", attr("id", "machine"),
		labelled("", "template", p.t("template"), dropdown("template", p.Form.Template(), templates), p.worded("p", "help", "template.help")),
		elements.all(),
		p.section("add-element", p.t("action.add-element"), func() g.Node { return div("tiles small", additions.all()) }),
		p.live("shares", "shares", p.shares))
}

func (p *Painter) element(at int) g.Node {
	e, index, name := p.Form.Machine[at], strconv.Itoa(at), p.elementName(at)
	var inputs nodes
	for _, field := range form.ElementFields(e) {
		inputs.add(p.field(engine.ElementField(at, field.Name)))
	}
	if e["type"].Raw == "stage" {
		inputs.add(p.live("ratio-"+index, "wide reading", func() g.Node { return p.ratioInWords(at) }))
	}
	tool := func(action, sign string, disabled bool) g.Node {
		return button("icon", action, index, attr("aria-label", p.t("action."+action, name)), flag("disabled", disabled), text(sign))
	}
	return div("element", attrs("id", "element-"+index, "role", "group", "aria-label", name),
		div("element-head", picture(e["type"].Raw), say("strong", "", name),
			tool("raise-element", "↑", at == 0), tool("remove-element", "✕", len(p.Form.Machine) == 1)),
		div("fields", inputs.all()))
}

func (p *Painter) ratioInWords(at int) g.Node {
	switch ratio, valid := p.Form.Machine[at]["ratio"].Number(); {
	case !valid || ratio <= 0:
		return nil
	case ratio == 1:
		return p.word("ratio.same")
	case ratio > 1:
		return p.word("ratio.slower", p.Locale.Number(ratio))
	default:
		return p.word("ratio.faster", p.Locale.Number(1/ratio))
	}
}

func (p *Painter) machineValid() bool {
	for name := range p.Answer.Faults {
		if strings.HasPrefix(name, "machine") && name != "machine_class" {
			return false
		}
	}
	return true
}

// shares shows the machine as the part's shaft feels it.
func (p *Painter) shares() g.Node {
	if fault, faulty := p.Answer.Faults["machine"]; faulty {
		return say("p", "fault", p.faultText("machine", fault))
	}
	if !p.machineValid() {
		return p.worded("p", "help", "shares.incomplete")
	}
	d := &p.Answer.Duty
	referral, brake := engine.Refer(d.Machine), d.Job == catalog.Brake
	felt := func(s engine.Share) (inertia, torque float64) {
		switch {
		case !brake:
			return s.DrivenInertia, s.DrivenTorque
		case referral.Total.Gravity > 0 && d.Load != engine.Lifting:
			return s.Inertia, s.Gravity
		}
		return s.Inertia, s.Gravity + s.Friction
	}
	totalInertia, totalTorque := felt(referral.Total)
	part := func(n, total float64, unit engine.Unit) g.Node {
		if n < 1e-12 {
			return cell("–")
		}
		return el("td", "", text(p.Locale.Figure(n, unit)), bar("", n/total))
	}
	var rows nodes
	for at, share := range referral.Shares {
		if inertia, torque := felt(share); d.Machine[at].Type != "stage" {
			rows.add(el("tr", "", rowHeading(text(p.elementName(at))), part(inertia, totalInertia, engine.Kgm2), part(torque, totalTorque, engine.Nm)))
		}
	}
	rows.add(el("tr", "total", rowHeading(p.word("total")), cell(p.Locale.Figure(totalInertia, engine.Kgm2)), cell(p.Locale.Figure(totalTorque, engine.Nm))))
	losses := "shares.with_losses"
	if brake {
		losses = "shares.without_losses"
	}
	return group(p.worded("h3", "", "shares"), p.diagram(referral),
		table("", p.t("shares"), []string{p.t("element"), p.t("field.inertia_kgm2"), p.t("field.load_torque_nm")}, rows), p.worded("p", "help", losses))
}

// diagram draws the chain from the part outwards, with the speed of each link.
func (p *Painter) diagram(referral engine.Referral) g.Node {
	d := &p.Answer.Duty
	speed, _ := d.Number("speed_rpm")
	link := func(icon g.Node, name, pace string) g.Node {
		return el("li", "", icon, say("strong", "", name), say("span", "", pace))
	}
	chain := nodes{link(picture("start-stop"), p.t("part"), p.Locale.Figure(speed, engine.RPM))}
	for at, e := range d.Machine {
		turning := speed * referral.Shares[at].Turns
		icon, pace := picture(e.Type), p.Locale.Figure(turning, engine.RPM)
		if e.Linear() {
			alone := engine.Refer(d.Machine[at : at+1])
			icon = turnedPicture(e.Type, -e.Values["incline_deg"])
			pace = p.Locale.Figure(alone.TravelMM/1000*turning/60, engine.MPerS)
		}
		chain.add(link(icon, p.elementName(at), pace))
	}
	return el("ol", "chain", chain.all())
}
