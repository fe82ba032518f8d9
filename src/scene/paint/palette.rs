//! The colours of the map, in a light and a dark theme. The page's legend uses the same colours.

use super::mark::Color;
use serde::Serialize;

#[derive(Serialize)]
#[serde(rename_all = "kebab-case")]
pub struct Palette {
    pub land: Color,
    pub meadow: Color,
    pub tree: Color,
    pub tree_shade: Color,
    pub road: Color,
    /// The border of a road in a diagram.
    pub verge: Color,
    /// The border of a road on a street map.
    pub kerb: Color,
    pub main_road: Color,
    /// The border of a main road on a street map.
    pub main_kerb: Color,
    /// A farm track on a street map.
    pub track: Color,
    /// The background of labels, junctions and layers.
    pub paper: Color,
    /// Text and outlines.
    pub ink: Color,
    pub faint_ink: Color,
    /// The way out, and layer 1.
    pub out: Color,
    /// The way back, and layer 2.
    pub back: Color,
    /// The ends of the two colour scales that show when a search reached a road. `out` and `back` are their middles.
    pub early_out: Color,
    pub late_out: Color,
    pub early_back: Color,
    pub late_back: Color,
    pub allowed: Color,
    /// A turn that is not allowed.
    pub refused: Color,
    pub wedge: Color,
    pub wedge_edge: Color,
    /// The highlight on whatever is selected, pointed at or current.
    pub glow: Color,
}

impl Palette {
    pub(crate) const LIGHT: Self = Self {
        land: Color::new(0xed_f0_dc),
        meadow: Color::new(0xe4_eb_d0),
        tree: Color::new(0xc5_d8_ae),
        tree_shade: Color::new(0xb2_ca_9b),
        road: Color::new(0xff_fd_f5),
        verge: Color::new(0xa3_98_77),
        kerb: Color::new(0xa9_a3_88),
        main_road: Color::new(0xfb_ee_bd),
        main_kerb: Color::new(0x9c_8c_5c),
        track: Color::new(0x96_7f_52),
        paper: Color::new(0xff_fe_fa),
        ink: Color::new(0x26_32_26),
        faint_ink: Color::new(0x57_60_4f),
        out: Color::new(0xc9_50_0a),
        back: Color::new(0x16_62_b8),
        early_out: Color::new(0xe6_b0_00),
        late_out: Color::new(0x70_0c_4a),
        early_back: Color::new(0x2c_b8_e6),
        late_back: Color::new(0x14_1c_66),
        allowed: Color::new(0x1d_7a_3e),
        refused: Color::new(0xc0_27_34),
        wedge: Color::new(0xf5_c8_36),
        wedge_edge: Color::new(0x93_6d_00),
        glow: Color::new(0x20_b8_a8),
    };

    const DARK: Self = Self {
        land: Color::new(0x17_21_1c),
        meadow: Color::new(0x1a_27_20),
        tree: Color::new(0x27_3e_2f),
        tree_shade: Color::new(0x20_34_28),
        road: Color::new(0x39_41_39),
        verge: Color::new(0x76_7f_6b),
        kerb: Color::new(0x62_6d_5f),
        main_road: Color::new(0x5a_58_3c),
        main_kerb: Color::new(0x91_8e_68),
        track: Color::new(0x94_88_65),
        paper: Color::new(0x20_2a_24),
        ink: Color::new(0xec_f0_e4),
        faint_ink: Color::new(0xb4_bd_aa),
        out: Color::new(0xff_9d_4d),
        back: Color::new(0x74_b9_ff),
        early_out: Color::new(0xff_f2_9c),
        late_out: Color::new(0xd6_3a_78),
        early_back: Color::new(0xd0_f6_ff),
        late_back: Color::new(0x58_62_f0),
        allowed: Color::new(0x6f_d6_93),
        refused: Color::new(0xff_85_89),
        wedge: Color::new(0xc9_a2_27),
        wedge_edge: Color::new(0xee_cb_5a),
        glow: Color::new(0x3f_d8_c6),
    };

    pub fn new(dark: bool) -> &'static Self {
        if dark { &Self::DARK } else { &Self::LIGHT }
    }
}
