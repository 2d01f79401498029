/** The locales that gettext takes for a language's main one, and so names by the language alone. */
const MAIN_LOCALES = "\
 ace_ID af_ZA ak_GH am_ET an_ES as_IN ast_ES av_RU awa_IN az_AZ ban_ID be_BY bej_SD bem_ZM \
bg_BG bho_IN bi_VU bik_PH bin_NG bm_ML bn_IN bo_CN br_FR bs_BA bug_ID ca_ES ce_RU ceb_PH \
co_FR cr_CA cs_CZ csb_PL cy_GB da_DK de_DE doi_IN dsb_DE dv_MV dz_BT ee_GH el_GR es_ES et_EE \
fa_IR fi_FI fil_PH fj_FJ fo_FO fon_BJ fr_FR fur_IT fy_NL ga_IE gd_GB gl_ES gon_IN gsw_CH \
gu_IN he_IL hi_IN hil_PH hr_HR hsb_DE ht_HT hu_HU hy_AM id_ID ig_NG ii_CN ilo_PH is_IS it_IT \
ja_JP jv_ID ka_GE kab_DZ kaj_NG kam_KE kcg_NG kg_CD kk_KZ kl_GL km_KH kmb_AO kn_IN ko_KR \
kok_IN kr_NG kru_IN ky_KG lg_UG li_BE lo_LA lt_LT lu_CD lua_CD luo_KE lv_LV mad_ID mag_IN \
mai_IN mak_ID men_SL mfe_MU mg_MG mi_NZ min_ID mk_MK ml_IN mn_MN mni_IN mos_BF mr_IN ms_MY \
mt_MT mwr_IN my_MM na_NR nap_IT nb_NO nds_DE ne_NP nl_NL nn_NO nr_ZA nso_ZA ny_MW nym_TZ \
nyn_UG oc_FR oj_CA or_IN pa_IN pag_PH pam_PH pl_PL ps_AF pt_PT raj_IN rm_CH rn_BI ro_RO \
ru_RU rw_RW sa_IN sah_RU sas_ID sat_IN sc_IT scn_IT sg_CF shn_MM si_LK sid_ET sk_SK sl_SI \
smn_FI sms_FI so_SO sq_AL sr_RS srr_SN suk_TZ sus_GN sv_SE ta_IN te_IN tem_SL tg_TJ th_TH \
tiv_NG tk_TM tl_PH to_TO tpi_PG tr_TR tum_MW ug_CN uk_UA umb_AO ur_PK uz_UZ ve_ZA vi_VN \
wa_BE wal_ET war_PH ";

/** The name of a locale's catalog: `de` for `de_DE.UTF-8`, but `de_AT` for `de_AT.UTF-8`. */
export function catalogName(locale: string): string {
  const name = locale.replace(/\.[^@]*/, "");
  if (name === "no_NO") return "nb";
  return /^\w+$/.test(name) && MAIN_LOCALES.includes(` ${name} `) ? languageOf(name) : name;
}

/** `sr` for `sr_RS@latin`. */
export function languageOf(locale: string): string {
  return locale.split(/[_.@]/, 1)[0];
}
